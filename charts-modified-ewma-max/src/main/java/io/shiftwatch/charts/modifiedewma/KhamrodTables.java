package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Tables 1 to 5 of Khamrod, Areepong, Sukparungsee and Sunthornwat (2023). */
final class KhamrodTables {
    static final String SOURCE = "Khamrod, Areepong, Sukparungsee and Sunthornwat (2023), WSEAS Transactions on"
            + " Computer Research 11, doi:10.37394/232018.2023.11.41";
    private static final String ONE_VARIABLE = "beta=2.5,x=1";
    private static final String TWO_VARIABLES = "beta=1/3,x=1/1";
    private static final String THREE_VARIABLES = "beta=-1/2/3,x=1/1/1";
    private static final List<String> KS = List.of("0.5", "1", "5", "10");
    private static final List<String> KS_WITH_EWMA = List.of("0", "0.5", "1", "5", "10");
    static final double TARGET = 370;

    /** The most by which a printed limit's ARL may exceed the target for the search's coarseness to explain it. */
    private static final double OVERSHOOT = 0.05;

    private static final String TWO_LIMITS =
            "The explicit column of this block was computed at a limit near 0.378696412,"
                    + " and the NIE column at the printed 0.37869642. The printed APRE measures that gap.";
    private static final String ROUNDED_ARLS =
            "The printed APRE is that of the two ARLs after each is rounded to ten decimals.";
    private static final String WRONG_LIMIT = "The printed limit, 0.0669569, gives an in-control ARL of 370.38. The"
            + " column was computed at 0.066956458, which gives 370.";

    private static final String ROUNDED_RMI = "The printed RMI is that of the ARLs as printed, to five decimals.";
    private static final Set<String> RMIS_THAT_ROUNDING_MOVES = Set.of("8.422293", "15.285597", "0.048156");

    private KhamrodTables() {}

    static List<PublishedTable> all() {
        return List.of(
                table(1, "Limits for a formula ARL of 370 on MAX(2,1)", () -> limits(1, ONE_VARIABLE)),
                table(2, "Limits for a formula ARL of 370 on MAX(3,2)", () -> limits(2, TWO_VARIABLES)),
                methodsTable(3, "MAX(2,1)", ONE_VARIABLE),
                methodsTable(4, "MAX(3,2)", TWO_VARIABLES),
                table(
                                5,
                                "The EWMA (k 0) and modified EWMAs by the explicit formula, on MAX(2,3)",
                                KhamrodTables::charts)
                        .withNote("The printed RMI averages over 11 rows: the ten shifts, and shift 0 as a tie."));
    }

    private static PublishedTable table(int number, String title, Supplier<List<PublishedCell>> cells) {
        KhamrodSetting example = new KhamrodSetting("0.05", "1", "0.500416482", "0.3/0.5", ONE_VARIABLE);
        KhamrodEquation equation = example.equation();
        return PublishedTable.of("khamrod-" + number, title, SOURCE, cells)
                .withNote(
                        "The figures come from the paper's formula, not from the chart: at every setting here the first"
                                + " sample signals, and the true ARL is 1. With lambda 0.05, k 1, theta 0.3/0.5 and beta 2.5, the"
                                + " formula gives "
                                + Numbers.significant(equation.explicit(Double.parseDouble(example.upper())), 5)
                                + " for the limit " + example.upper() + ", yet the first statistic is at least "
                                + Numbers.significant(equation.leastFirstStatistic(), 4) + ".")
                .withNote(
                        "Recomputed with mu 0, with start, previous and start-noise 1, and with noise of mean 1 + shift.");
    }

    private static PublishedTable methodsTable(int number, String process, String exogenous) {
        return table(
                        number,
                        "The explicit formula against the NIE, with k 1, on " + process,
                        () -> methods(number, exogenous))
                .withNote(
                        "The NIE uses 1,000 midpoints, as in the paper's equation 19, though its text says Gauss-Legendre.")
                .withNote("The CPU times belong to the authors' computer, and cannot be recomputed.");
    }

    static List<Map<String, String>> rows(int number) {
        return PublishedTable.readRows(KhamrodTables.class, "khamrod-" + number + ".txt");
    }

    private static String text(Map<String, String> row, String column) {
        return Objects.requireNonNull(row.get(column), column);
    }

    private static List<PublishedCell> limits(int number, String exogenous) {
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : rows(number)) {
            String theta = text(row, "theta");
            String lambda = text(row, "lambda");
            for (String k : KS) {
                cells.add(limit(
                        "theta " + theta + ", lambda " + lambda,
                        new KhamrodSetting(lambda, k, text(row, k), theta, exogenous)));
            }
        }
        return cells;
    }

    private static PublishedCell limit(String row, KhamrodSetting setting) {
        KhamrodEquation equation = setting.equation();
        PublishedCell cell = PublishedCell.of(
                row,
                "k " + setting.k(),
                setting.upper(),
                calculator -> Estimate.approximation(equation.upperFor(TARGET).orElseThrow()));
        double reached = equation.explicit(Double.parseDouble(setting.upper()));
        return reached >= TARGET && reached <= TARGET + OVERSHOOT
                ? cell.withErratum(
                        "The printed limit lies just above the exact one: it gives an ARL between 370 and 370.05.")
                : cell;
    }

    private static List<PublishedCell> methods(int number, String exogenous) {
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : rows(number)) {
            KhamrodSetting setting =
                    new KhamrodSetting(text(row, "lambda"), "1", text(row, "upper"), text(row, "theta"), exogenous);
            String shift = text(row, "shift");
            String label = "lambda " + setting.lambda() + ", shift " + shift;
            Function<Calculator, Estimate> formula =
                    calculator -> setting.arl(calculator, shift, KhamrodEngine.EXPLICIT);
            Function<Calculator, Estimate> nie =
                    calculator -> setting.arl(calculator, shift, KhamrodQuadrature.MIDPOINT.engineId);
            PublishedCell explicit = PublishedCell.of(label, "explicit", text(row, "explicit"), formula);
            PublishedCell apre = PublishedCell.of(
                    label,
                    "APRE",
                    text(row, "apre"),
                    calculator -> Estimate.approximation(KhamrodMeasure.apre(
                            formula.apply(calculator).value(),
                            nie.apply(calculator).value())));
            String erratum = row.getOrDefault("erratum", "");
            if (erratum.equals("limit")) {
                explicit = explicit.withErratum(TWO_LIMITS);
                apre = apre.withErratum(TWO_LIMITS);
            } else if (erratum.equals("rounding")) {
                apre = apre.withErratum(ROUNDED_ARLS);
            }
            cells.addAll(List.of(explicit, PublishedCell.of(label, "NIE", text(row, "nie"), nie), apre));
        }
        return cells;
    }

    private static List<PublishedCell> charts() {
        Map<String, List<Map<String, String>>> blocks = new LinkedHashMap<>();
        rows(5).forEach(row -> blocks.computeIfAbsent(text(row, "lambda"), lambda -> new ArrayList<>())
                .add(row));
        List<PublishedCell> cells = new ArrayList<>();
        blocks.forEach((lambda, block) -> cells.addAll(charts(lambda, block)));
        return cells;
    }

    /** A block's rows are the limits, shift 0, the other shifts, and the RMI. */
    private static List<PublishedCell> charts(String lambda, List<Map<String, String>> block) {
        List<KhamrodSetting> settings = KS_WITH_EWMA.stream()
                .map(k -> new KhamrodSetting(lambda, k, text(block.get(0), k), "0.1/0.2", THREE_VARIABLES))
                .toList();
        List<String> shifts = block.subList(2, block.size() - 1).stream()
                .map(row -> text(row, "shift"))
                .toList();
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : block) {
            String shift = text(row, "shift");
            for (KhamrodSetting setting : settings) {
                String column = "k " + setting.k();
                String printed = text(row, setting.k());
                String prefix = "lambda " + lambda + ", ";
                PublishedCell cell = switch (shift) {
                    case "upper" -> limit(prefix + "limit", setting);
                    case "RMI" ->
                        PublishedCell.of(
                                prefix + "RMI",
                                column,
                                printed,
                                calculator -> rmi(calculator, setting, settings, shifts));
                    default ->
                        PublishedCell.of(
                                prefix + "shift " + shift,
                                column,
                                printed,
                                calculator -> setting.arl(calculator, shift, KhamrodEngine.EXPLICIT));
                };
                if (RMIS_THAT_ROUNDING_MOVES.contains(printed)) {
                    cell = cell.withErratum(ROUNDED_RMI);
                }
                cells.add(setting.upper().equals("0.0669569") ? cell.withErratum(WRONG_LIMIT) : cell);
            }
        }
        return cells;
    }

    private static Estimate rmi(
            Calculator calculator, KhamrodSetting chart, List<KhamrodSetting> rivals, List<String> shifts) {
        return Estimate.approximation(KhamrodMeasure.rmi(
                chart,
                rivals,
                shifts,
                (setting, shift) ->
                        setting.arl(calculator, shift, KhamrodEngine.EXPLICIT).value()));
    }
}
