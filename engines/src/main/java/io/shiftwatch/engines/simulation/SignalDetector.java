package io.shiftwatch.engines.simulation;

import io.shiftwatch.api.ChartRun;

/** What a simulated series is fed to: it stops at the first signal, and can begin again. */
interface SignalDetector extends ObservationFeed.Scanner {
    /** Returns to the state before the first sample. */
    void reset();

    /** Watches with the chart alone. */
    static SignalDetector of(ChartRun run) {
        return new SignalDetector() {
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
