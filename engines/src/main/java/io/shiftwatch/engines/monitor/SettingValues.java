package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@link MonitorSettings} that can be changed. Each instance is filled in before it is shared, and never after. */
final class SettingValues {
    Spec<ProcessModel> process;
    OptionalDouble arl0 = OptionalDouble.empty();
    OptionalDouble fleetArl0 = OptionalDouble.empty();
    OptionalLong streams = OptionalLong.empty();
    OptionalDouble guarantee = OptionalDouble.empty();
    OptionalInt baseline = OptionalInt.empty();
    OptionalInt rebaselineLength = OptionalInt.empty();
    Set<String> excluded = Set.of();
    AfterAlarm afterAlarm = AfterAlarm.CONTINUE;
    boolean sized;
    boolean late;
    boolean bothWays;
    MinShift minShift = MinShift.NONE;
    double confidence = MonitorSettings.DEFAULT_CONFIDENCE;
    List<String> exogenous = List.of();
    List<String> variables = List.of();

    @Nullable
    InControl known;

    @Nullable
    Sigma sigma;

    SettingValues(Spec<ProcessModel> process) {
        this.process = process;
    }

    SettingValues copy() {
        SettingValues copy = new SettingValues(process);
        copy.arl0 = arl0;
        copy.fleetArl0 = fleetArl0;
        copy.streams = streams;
        copy.guarantee = guarantee;
        copy.baseline = baseline;
        copy.rebaselineLength = rebaselineLength;
        copy.excluded = excluded;
        copy.afterAlarm = afterAlarm;
        copy.sized = sized;
        copy.late = late;
        copy.bothWays = bothWays;
        copy.minShift = minShift;
        copy.confidence = confidence;
        copy.exogenous = exogenous;
        copy.variables = variables;
        copy.known = known;
        copy.sigma = sigma;
        return copy;
    }
}
