package io.shiftwatch.testkit;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ScoredRun;
import io.shiftwatch.api.Signal;
import java.util.Arrays;

/** One stream for a chart to run over. */
final class Trial {
    final InControl inControl;
    final double[] values;
    private final TestStream stream;

    Trial(TestStream stream, InControl inControl, double[] values) {
        this.stream = stream;
        this.inControl = inControl;
        this.values = values;
    }

    /** Feeds sample {@code i}, in stretches of single values and of unequal subgroups, and returns all that shows. */
    double[] feed(ChartRun run, int i) {
        Signal signal = run.update(values[i], i / 25 % 3 == 1 ? 1 + i % 4 : 1);
        int details = run.detailNames().size();
        double[] shown = new double[5 + details];
        shown[0] = switch (signal) {
            case NONE -> 0;
            case UP -> 1;
            case DOWN -> -1;
            case CHANGED -> 2;
        };
        shown[1] = run.statistic();
        shown[2] = run.lowerLimit();
        shown[3] = run.upperLimit();
        shown[4] = run instanceof ScoredRun scored ? scored.score() : 0;
        for (int d = 0; d < details; d++) {
            shown[5 + d] = run.detail(d);
        }
        return shown;
    }

    /** Feeds sample {@code i} to both runs, which must then show the same. */
    void feedBoth(ChartRun expected, ChartRun actual, int i, String advice) {
        requireSame(feed(expected, i), feed(actual, i), i, advice);
    }

    void requireSame(double[] expected, double[] actual, int i, String advice) {
        Check.require(
                same(expected, actual),
                () -> advice + at(i) + " Expected [signal, statistic, lower, upper, score, details...] "
                        + Arrays.toString(expected) + " but got " + Arrays.toString(actual) + ".");
    }

    /** Compares exactly, except that the two zeros are one. */
    static boolean same(double[] a, double[] b) {
        boolean same = a.length == b.length;
        for (int i = 0; same && i < a.length; i++) {
            same = a[i] == b[i] || (Double.isNaN(a[i]) && Double.isNaN(b[i]));
        }
        return same;
    }

    String at(int i) {
        return " Seen at sample " + (i + 1) + " of TestStream." + stream + " with " + inControl + ".";
    }
}
