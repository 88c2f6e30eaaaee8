package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.Plugin;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.PublishedTable;
import java.util.List;
import java.util.stream.Stream;

/** Offers the modified EWMA, the MAX process, and the formulas and tables of Khamrod et al. */
@Internal
public final class ModifiedEwmaPlugin implements Plugin {
    /** Called by the service loader. */
    public ModifiedEwmaPlugin() {}

    @Override
    public List<ChartType> charts() {
        return List.of(ModifiedEwma.TYPE);
    }

    @Override
    public List<ProcessType> processes() {
        return List.of(MaxProcess.TYPE);
    }

    @Override
    public List<ArlEngine> engines() {
        return KhamrodEngine.all();
    }

    @Override
    public List<PublishedTable> tables() {
        return Stream.concat(KhamrodTables.all().stream(), KhamrodExamples.all().stream())
                .toList();
    }
}
