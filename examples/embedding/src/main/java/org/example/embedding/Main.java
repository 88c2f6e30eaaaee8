package org.example.embedding;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Design;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.charts.ewma.Ewma;
import io.shiftwatch.engines.monitor.Monitor;
import io.shiftwatch.engines.monitor.MonitorSettings;
import io.shiftwatch.host.Shiftwatch;

/** Watches a few readings twice: through the host, and with one chart alone. */
public final class Main {
    private Main() {}

    /** Prints what each way finds. */
    public static void main(String[] args) {
        double[] readings = {10.1, 9.8, 10.0, 9.9, 10.2, 9.7, 11.2, 11.0, 11.3, 10.9, 11.1, 11.4};
        withHost(readings);
        withOneChart(readings);
    }

    /** The host designs the limit, and dates the change. */
    private static void withHost(double[] readings) {
        try (Shiftwatch shiftwatch = Shiftwatch.create()) {
            Design design = shiftwatch.design("ewma:lambda=0.1", 500); // one false alarm in 500 samples
            System.out.println("Limit: " + design.limit().value());

            MonitorSettings settings = MonitorSettings.of(design.chart(), shiftwatch.process("normal"));
            Monitor monitor = shiftwatch.plan(settings.withKnown(10, 0.5)).start();
            for (double reading : readings) {
                monitor.update(reading)
                        .ifPresent(alarm ->
                                System.out.println("Alarm at " + alarm.index() + ", change at " + alarm.changeIndex()));
            }
        }
    }

    /** A chart with a known limit needs only its own module and the api. */
    private static void withOneChart(double[] readings) {
        ChartRun run = Ewma.of(0.1, 2.814).start(InControl.of(10, 0.5));
        for (int i = 0; i < readings.length; i++) {
            if (run.update(readings[i]) != Signal.NONE) {
                System.out.println("The chart alone signals at " + (i + 1));
                return;
            }
        }
    }
}
