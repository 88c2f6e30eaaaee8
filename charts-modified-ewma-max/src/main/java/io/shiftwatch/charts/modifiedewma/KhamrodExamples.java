package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Tables 6 and 7 of Khamrod, Areepong, Sukparungsee and Sunthornwat (2023), whose processes were fitted to prices. The
 * paper leaves out constants that its formula needs, so those are fitted to the tables themselves.
 */
final class KhamrodExamples {
    private static final String LIMITS = "upper";
    private static final String RMI = "RMI";
    private static final String UNMATCHED =
            "The constants that give this table's limits, and its columns for lambda 0.10"
                    + " with k 5 and 10, do not give this number. The cause is not known.";

    /** Table 6's last five rows are those of other shifts than their labels say. */
    private static final Map<String, Double> MISLABELLED =
            Map.of("0.10", 0.07, "0.20", 0.1, "0.30", 0.2, "0.40", 0.3, "0.50", 0.4);

    /** How one table is read. A shift is added to the noise's mean, {@code scale}. */
    private record Example(int number, String start, String process, double scale, Map<String, Double> shifts) {}

    private static final Example GAS =
            new Example(6, "1", "max:theta=-1.223/-0.699,beta=0.097,x=1,start-noise=1", 0.27, MISLABELLED);
    private static final Example STOCK = new Example(7, "0.001", "max:mu=2.92631", 0.131406, Map.of());

    private KhamrodExamples() {}

    static List<PublishedTable> all() {
        return List.of(
                table(GAS, "The EWMA (k 0) and modified EWMAs by the explicit formula, on MAX(2,1) for gas prices")
                        .withNote("The noise's mean, 0.27, is fitted and not printed: each of the eight modified EWMAs'"
                                + " limits gives it. mu is taken as 0, and start, previous and start-noise as 1.")
                        .withNote(
                                "The rows labelled 0.10 to 0.50 are computed at shifts of 0.07, 0.1, 0.2, 0.3 and 0.4,"
                                        + " which are fitted too. A shift is added to the noise's mean."),
                table(STOCK, "The EWMA (k 0) and modified EWMAs by the explicit formula, on MAX(2,2) for a stock price")
                        .withNote(
                                "Four constants are fitted and not printed: the noise's mean 0.131406, start 0.001,"
                                        + " previous 1, and 2.92631 for the sample less its noise, where the caption gives 10.061.")
                        .withNote(
                                "The ARLs are computed at the limit that gives 370, not at the printed one. It is so"
                                        + " near the formula's pole that the fitted constants' rounding would move the ARL by 10%.")
                        .withNote(
                                "The limits' powers of ten, and the second column's k, are read as the formula needs them."));
    }

    private static PublishedTable table(Example example, String title) {
        return PublishedTable.of("khamrod-" + example.number(), title, KhamrodTables.SOURCE, () -> cells(example))
                .withNote("The figures come from the paper's formula, not from the chart: at every setting here the"
                        + " first sample signals, and the true ARL is 1.");
    }

    private static List<PublishedCell> cells(Example example) {
        List<Map<String, String>> rows = KhamrodTables.rows(example.number());
        List<PublishedCell> cells = new ArrayList<>();
        for (Map<String, String> row : rows) {
            String lambda = text(row, "lambda");
            Block block = new Block(
                    example,
                    lambda,
                    rows.stream()
                            .filter(other -> text(other, "lambda").equals(lambda))
                            .toList());
            block.columns().forEach(k -> cells.add(block.cell(text(row, "shift"), k, text(row, k))));
        }
        return cells;
    }

    private static String text(Map<String, String> row, String column) {
        return Objects.requireNonNull(row.get(column), column);
    }

    /** The rows for one lambda: the limits, shift 0, the other shifts, and the RMI. */
    private record Block(Example example, String lambda, List<Map<String, String>> rows) {
        List<String> columns() {
            return rows.get(0).keySet().stream().skip(2).toList();
        }

        PublishedCell cell(String shift, String k, String printed) {
            String label = shift.equals(LIMITS) ? "limit" : shift.equals(RMI) ? RMI : "shift " + shift;
            PublishedCell cell = PublishedCell.of(
                    "lambda " + lambda + ", " + label, "k " + k, printed, calculator -> switch (shift) {
                        case LIMITS -> design(calculator, k).limit();
                        case RMI -> rmi(calculator, k);
                        default -> arl(calculator, k, shift);
                    });
            if (example.equals(STOCK)) {
                return cell.fitted()
                        .withUnknownCause(
                                "The constants that fit the rest do not give this number. The cause is not known.");
            }
            boolean fitted = shift.equals(LIMITS)
                    || shift.equals(text(rows.get(1), "shift"))
                    || example.shifts().containsKey(shift);
            return (fitted ? cell.fitted() : cell).withUnknownCause(UNMATCHED);
        }

        private Spec<Chart> chart(String k) {
            double weight = k.equals("-lambda/4") ? -Double.parseDouble(lambda) / 4 : Double.parseDouble(k);
            return ModifiedEwma.TYPE
                    .spec("lambda=" + lambda + ",start=" + example.start() + ",previous=1")
                    .with(ModifiedEwma.K, weight);
        }

        private Spec<ProcessModel> process(Calculator calculator) {
            return calculator.process(example.process() + ",scale=" + example.scale());
        }

        private Design design(Calculator calculator, String k) {
            return calculator.design(
                    DesignRequest.of(chart(k), process(calculator), KhamrodTables.TARGET), KhamrodEngine.EXPLICIT);
        }

        private Estimate arl(Calculator calculator, String k, String shift) {
            Spec<Chart> chart = example.equals(STOCK)
                    ? design(calculator, k).chart()
                    : chart(k).withAll("lower=0,upper=" + text(rows.get(0), k));
            double added = example.shifts().getOrDefault(shift, Double.parseDouble(shift));
            ArlRequest request = ArlRequest.builder(chart, process(calculator))
                    .shift(added / example.scale())
                    .build();
            return calculator.arl(request, KhamrodEngine.EXPLICIT).arl();
        }

        private Estimate rmi(Calculator calculator, String k) {
            List<String> shifts = rows.subList(2, rows.size() - 1).stream()
                    .map(row -> text(row, "shift"))
                    .toList();
            return Estimate.approximation(KhamrodMeasure.rmi(
                    k,
                    columns(),
                    shifts,
                    (column, shift) -> arl(calculator, column, shift).value()));
        }
    }
}
