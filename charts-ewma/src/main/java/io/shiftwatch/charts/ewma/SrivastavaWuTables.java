package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.charts.ewma.PrintedTable.PrintedFigure;
import java.util.List;

/** Tables 1 to 5 of Srivastava and Wu (1995). A column marked L-S quotes Lucas and Saccucci (1990). */
final class SrivastavaWuTables {
    private static final String SOURCE =
            "Srivastava and Wu (1995), Evaluation of optimum weights and average run lengths in EWMA control schemes";
    private static final String FORMULA = SrivastavaWuEngine.ID;
    private static final String SIEGMUND = "siegmund";
    private static final String TRUTH = "auto";
    private static final String NORMAL = "normal";
    /** The relative accuracy of an optimized weight. */
    private static final double WEIGHT_ACCURACY = 1e-3;

    private static final String UNCORRECTED =
            "The EWMA's ARLs are equation 2.4 without its correction for the overshoot,"
                    + " at lambda rounded to two decimals; the paper does not say so. They are below the true ARLs, while the"
                    + " CUSUM's are corrected, so the table flatters the EWMA.";

    private SrivastavaWuTables() {}

    static List<PublishedTable> all() {
        return List.of(
                new PrintedTable("srivastava-wu-1", List.of("lambda", "shift"))
                        .publish(
                                "The EWMA's limit and ARLs for an in-control ARL of 500",
                                SOURCE,
                                SrivastavaWuTables::first)
                        .withNote(
                                "Equation 2.4 takes its limit from 2.3, where the text says 2.2, and the constant 1.166,"
                                        + " where it prints 1.16. The L-S columns are recomputed by the true engines."),
                new PrintedTable("srivastava-wu-2", List.of("shift", "ARL0"))
                        .publish(
                                "The best weight for a shift, with its limit and ARL",
                                SOURCE,
                                SrivastavaWuTables::second)
                        .withNote("The formula's ARLs under 10 are rounded to one decimal and padded with a 0, which is"
                                + " dropped here. The L-S columns are recomputed as the true optimum."),
                new PrintedTable("srivastava-wu-3", List.of("d", "shift"))
                        .publish(
                                "The two-sided CUSUM's ARL, exact and by Siegmund's formula",
                                SOURCE,
                                SrivastavaWuTables::third)
                        .withNote("The column from Lucas (1976) is recomputed by the true engines."),
                new PrintedTable("srivastava-wu-4", List.of("ARL0", "delta"))
                        .publish(
                                "EWMA and CUSUM at the shift that they are designed for",
                                SOURCE,
                                SrivastavaWuTables::compared)
                        .withNote(UNCORRECTED),
                new PrintedTable("srivastava-wu-5", List.of("ARL0", "delta", "shift"))
                        .publish(
                                "EWMA and CUSUM designed for one shift, at others",
                                SOURCE,
                                SrivastavaWuTables::compared)
                        .withNote(UNCORRECTED));
    }

    private static PublishedCell first(PrintedFigure entry) {
        String chart = "ewma:lambda=" + entry.text("lambda");
        return entry.computedBy(calculator -> {
            String engine = entry.column().startsWith("L-S") ? TRUTH : FORMULA;
            Design design = calculator.design(request(calculator, chart, 500), engine);
            return switch (entry.column()) {
                case "limit (2.3)", "L-S limit" -> design.limit();
                case "ARL (2.4a,b)" -> arl(calculator, design, entry.number("shift"), SrivastavaWuEngine.SHORT_ID);
                default -> arl(calculator, design, entry.number("shift"), engine);
            };
        });
    }

    private static PublishedCell second(PrintedFigure entry) {
        return entry.computedBy(calculator -> {
            boolean quoted = entry.column().startsWith("L-S");
            Design design = calculator.design(
                    request(calculator, "ewma", entry.number("ARL0")).optimizedFor(entry.number("shift")),
                    quoted ? TRUTH : FORMULA);
            double lambda = design.chart().get(Ewma.LAMBDA);
            return switch (entry.column()) {
                case "lambda" -> Estimate.approximation(lambda);
                case "L-S lambda" -> Estimate.numerical(lambda, WEIGHT_ACCURACY * lambda);
                case "limit", "L-S limit" -> design.limit();
                default -> design.atShift().orElseThrow().arl();
            };
        });
    }

    private static PublishedCell third(PrintedFigure entry) {
        String engine = entry.column().equals("Lucas") ? TRUTH : SIEGMUND;
        return entry.computedBy(calculator -> calculator
                .arl("cusum:k=0.5,limit=" + entry.text("d"), NORMAL, entry.number("shift"), engine)
                .arl());
    }

    private static PublishedCell compared(PrintedFigure entry) {
        double delta = entry.number("delta");
        double arl0 = entry.number("ARL0");
        double shift = entry.row().containsKey("shift") ? entry.number("shift") : delta;
        if (entry.column().startsWith("CUSUM")) {
            return entry.computedBy(calculator -> {
                Design design = calculator.design(request(calculator, "cusum:k=" + delta / 2, arl0), SIEGMUND);
                return entry.column().equals("CUSUM d*")
                        ? Estimate.approximation(design.limit().value() + SrivastavaWu.OVERSHOOT)
                        : arl(calculator, design, shift, SIEGMUND);
            });
        }
        SrivastavaWu.Optimum best = SrivastavaWu.optimum(delta, arl0).orElseThrow();
        return entry.computedBy(calculator -> Estimate.approximation(
                switch (entry.column()) {
                    case "EWMA limit" -> best.limit();
                    case "EWMA lambda" -> best.lambda();
                    default -> SrivastavaWu.continuousArl(Math.rint(100 * best.lambda()) / 100, best.limit(), shift);
                }));
    }

    private static DesignRequest request(Calculator calculator, String chart, double arl0) {
        return DesignRequest.of(calculator.chart(chart), calculator.process(NORMAL), arl0);
    }

    private static Estimate arl(Calculator calculator, Design design, double shift, String engine) {
        return calculator.arl(design.chart().toString(), NORMAL, shift, engine).arl();
    }
}
