package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.PublishedCell;
import io.shiftwatch.api.PublishedTable;
import io.shiftwatch.api.Spec;
import io.shiftwatch.charts.ewma.ChangePointStudy.Knowledge;
import io.shiftwatch.charts.ewma.PrintedTable.PrintedFigure;
import java.util.List;

/** Tables 5.1 to 5.4 and 6.1 to 6.4 of Jones (2023). */
final class JonesTables {
    private static final String SOURCE =
            "Jones (2023), Using the exponentially weighted moving average X-bar chart for change point analysis";
    private static final String NORMAL = "normal";
    private static final String AUTO = "auto";
    private static final int ARL_RUNS = 50_000;
    private static final int CHANGE_POINT_RUNS = 10_000;

    private static final String PRODUCT_MATCH = "ewma:lambda=0.08,limit=2.415,limits=exact";
    private static final String EQUAL_STAGES = "multi-ewma:lambdas=0.2/0.2";
    private static final double EQUAL_STAGES_ARL0 = 199.04;
    private static final String SHEWHART = "shewhart:limit=2.807034";
    private static final String EWMA = "ewma:lambda=0.1,limit=2.454";

    private static final String UNSTATED_LIMITS =
            "The thesis gives neither the kind of limits, the number of runs nor the"
                    + " double EWMA's limit. Fixed limits and 50,000 runs are assumed. That limit is designed for the printed"
                    + " in-control ARL, so its cell at shift 0 checks nothing in the thesis.";
    private static final String UNSTATED_WEIGHT =
            "The thesis does not give the EWMA's weight. " + EWMA + " is used, whose in-control ARL is 200.";

    private JonesTables() {}

    static List<PublishedTable> all() {
        return List.of(
                runLengths("jones-5.1", "0.2/0.4", PRODUCT_MATCH, "multi-ewma:lambdas=0.2/0.4,limit=2.44,limits=exact"),
                runLengths(
                        "jones-5.2", "0.4/0.2", PRODUCT_MATCH, "multi-ewma:lambdas=0.4/0.2,limit=2.385,limits=exact"),
                runLengths("jones-5.3", "0.2/0.2, matched by product", "ewma:lambda=0.04,limit=2.16", EQUAL_STAGES)
                        .withNote(UNSTATED_LIMITS),
                runLengths("jones-5.4", "0.2/0.2, matched by variance", "ewma:lambda=0.1065,limit=2.505", EQUAL_STAGES)
                        .withNote(UNSTATED_LIMITS),
                changePoints("jones-6.1", "a Shewhart", SHEWHART, Knowledge.PARAMETERS),
                changePoints("jones-6.2", "a Shewhart", SHEWHART, Knowledge.TRUE_MEAN),
                changePoints("jones-6.3", "an EWMA", EWMA, Knowledge.PARAMETERS).withNote(UNSTATED_WEIGHT),
                changePoints("jones-6.4", "an EWMA", EWMA, Knowledge.ESTIMATES).withNote(UNSTATED_WEIGHT));
    }

    private static PublishedTable runLengths(String id, String stages, String single, String twoStage) {
        return new PrintedTable(id, List.of("shift"))
                .publish("ARLs of an EWMA and the double EWMA " + stages, SOURCE, entry -> {
                    String chart = entry.column().equals("EWMA") ? single : twoStage;
                    PublishedCell cell = entry.computedBy(calculator -> calculator
                                    .arl(withLimit(calculator, chart), NORMAL, entry.number("shift"), AUTO)
                                    .arl())
                            .withStandardError(entry.number(entry.column()) / Math.sqrt(ARL_RUNS));
                    return chart.equals(EQUAL_STAGES) && entry.number("shift") == 0 ? cell.fitted() : cell;
                })
                .withNote("The thesis prints no errors. Each is taken as ARL / sqrt(50,000), as for a geometric run"
                        + " length, which is generous at the larger shifts.");
    }

    private static String withLimit(Calculator calculator, String text) {
        Spec<Chart> chart = calculator.chart(text);
        if (chart.hasLimit()) {
            return text;
        }
        DesignRequest request = DesignRequest.of(chart, calculator.process(NORMAL), EQUAL_STAGES_ARL0);
        return calculator.design(request, AUTO).chart().toString();
    }

    private static PublishedTable changePoints(String id, String name, String chart, Knowledge knowledge) {
        boolean known = knowledge == Knowledge.PARAMETERS;
        String title = "The change point estimated at " + name + " signal, with " + (known ? "known" : "estimated")
                + " parameters";
        PublishedTable table = new PrintedTable(id, List.of("tau", "shift"))
                .publish(title, SOURCE, entry -> changePoint(entry, chart, knowledge))
                .withNote("The estimator looks both ways, as monitor's does under --change-point both-ways. tau is the"
                        + " last sample before the change. Runs that signal before the change are discarded.");
        return known
                ? table
                : table.withNote("Each run draws its own baseline of 4 subgroups of 6. So small a baseline makes a few"
                        + " runs very long, and the standard errors rough.");
    }

    private static PublishedCell changePoint(PrintedFigure entry, String chart, Knowledge knowledge) {
        // The printed estimates take two values, so their spread is sqrt(p (1 - p)), and has this error.
        double errorOfOne =
                isMean(entry) ? entry.number("sd") : Math.abs(entry.number("mean") - entry.number("tau") - 0.5);
        return entry.computedBy(calculator -> {
                    ChangePointStudy study = new ChangePointStudy(
                            calculator.chart(chart).create(),
                            (int) entry.number("tau"),
                            entry.number("shift"),
                            knowledge,
                            calculator.settings());
                    return isMean(entry) ? study.mean() : study.sd();
                })
                .withStandardError(errorOfOne / Math.sqrt(CHANGE_POINT_RUNS));
    }

    private static boolean isMean(PrintedFigure entry) {
        return entry.column().equals("mean");
    }
}
