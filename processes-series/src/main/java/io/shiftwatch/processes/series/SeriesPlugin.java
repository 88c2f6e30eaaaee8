package io.shiftwatch.processes.series;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import java.util.List;

/** Offers the processes for data that are not independent and alike. */
@Internal
public final class SeriesPlugin implements Plugin {
    /** Called by the service loader. */
    public SeriesPlugin() {}

    @Override
    public List<ProcessType> processes() {
        return List.of(AutoProcess.TYPE, ArProcess.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return List.of(new ArEngine());
    }
}
