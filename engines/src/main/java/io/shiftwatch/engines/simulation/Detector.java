package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ChartRun;

/** What a simulated series is fed to: it stops at the first signal, and can begin again. */
interface Detector extends Feed.Scanner {
    /** Returns to the state before the first sample. */
    void reset();

    /** Watches with the chart alone. */
    static Detector of(ChartRun run) {
        return new Detector() {
            @Override
            public int scan(double[] values, int from, int to) {
                return run.scan(values, from, to);
            }

            @Override
            public void reset() {
                run.reset();
            }
        };
    }
}
