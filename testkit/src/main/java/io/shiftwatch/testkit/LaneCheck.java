package io.shiftwatch.testkit;

import static io.shiftwatch.testkit.Check.require;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Lanes;
import io.shiftwatch.api.Signal;
import java.util.Arrays;
import java.util.Optional;

/** Checks that runs made side by side agree with {@code update}, to the last bit. */
final class LaneCheck {
    private static final int LANES = 11;

    private LaneCheck() {}

    static boolean applies(ChartExample example) {
        return lanes(example.spec().create(), example.usual()).isPresent();
    }

    private static Optional<Lanes> lanes(Chart chart, InControl inControl) {
        return chart.start(inControl) instanceof Lanes.Source source ? source.lanes(LANES) : Optional.empty();
    }

    /** Each lane goes round the stream from a place of its own. */
    static void agreesWithUpdate(ChartExample example) {
        Chart chart = example.spec().create();
        for (Trial trial : example.trials()) {
            Lanes lanes = lanes(chart, trial.inControl).orElseThrow();
            ChartRun[] runs = new ChartRun[LANES];
            Arrays.setAll(runs, lane -> chart.start(trial.inControl));
            double[] row = new double[LANES];
            for (int step = 0; step < trial.values.length; step++) {
                int first = step;
                Arrays.setAll(row, lane -> trial.values[index(trial, first, lane)]);
                lanes.advance(row);
                for (int lane = 0; lane < LANES; lane++) {
                    int i = index(trial, step, lane);
                    boolean signals = runs[lane].update(trial.values[i], 1) != Signal.NONE;
                    require(signals == row[lane] > 0, () -> "A lane must signal when update does." + trial.at(i));
                    if (signals) {
                        runs[lane].reset();
                        lanes.reset(lane);
                    }
                    require(
                            Trial.same(runs[lane].save(), lanes.save(lane)),
                            () -> "A lane must hold the state that update and reset leave." + trial.at(i));
                }
            }
        }
    }

    private static int index(Trial trial, int step, int lane) {
        return (step + 13 * lane) % trial.values.length;
    }
}
