package io.shiftwatch.processes.series;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.FittedProcess;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import io.shiftwatch.api.SeriesFit;
import io.shiftwatch.api.SeriesModel;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Spec;
import java.util.List;

/** The process {@code auto}, which a monitor learns from its baseline. */
final class AutoProcess implements SeriesFit {
    private enum Adapt {
        NO,
        YES
    }

    private static final Parameter<List<Double>> PERIOD = Parameter.list(
                    "period",
                    Range.atLeast(2).atMost(100_000),
                    "The seasons' lengths, in samples. Left out, they are found.")
            .optional();
    private static final Parameter<Adapt> ADAPT = Parameter.choice(
            "adapt",
            List.of(Adapt.NO, Adapt.YES),
            "Whether to keep learning from the recent past, which absorbs a slow drift.");

    static final ProcessType TYPE = ProcessType.of(
                    "auto",
                    "Whatever the baseline shows: seasons, autocorrelation, skew, heavy tails, rounding or counts.",
                    List.of(PERIOD, ADAPT),
                    spec -> {
                        throw ShiftwatchException.badInput(
                                "auto is learnt from data, so it has no run lengths of its own. Use it with monitor, or choose a process such as normal or ar:phi=0.5.");
                    })
            .fittedBy(new AutoProcess());

    private AutoProcess() {}

    private static Wishes wishes(Spec<ProcessModel> spec) {
        return new Wishes(
                spec.find(PERIOD).orElse(List.of()).stream().sorted().distinct().toList(),
                spec.find(PERIOD).isEmpty(),
                spec.get(ADAPT) == Adapt.YES);
    }

    @Override
    public FittedProcess fit(Spec<ProcessModel> spec, BaselineData baseline) {
        AutoModel model = AutoModel.learn(baseline, wishes(spec));
        return FittedProcess.of(spec).withSeries(model).withWarnings(model.warnings());
    }

    @Override
    public SeriesModel restore(Spec<ProcessModel> spec, double[] saved) {
        return AutoModel.restore(new NumberTape(saved), wishes(spec));
    }

    /** Asks for two of each season that was given, or else of the calendar's usual one. */
    @Override
    public int lengthWanted(Spec<ProcessModel> spec, BaselineData baseline) {
        Wishes wishes = wishes(spec);
        Timeline timeline = Timeline.of(baseline, wishes);
        double[] positions = timeline.positions(baseline);
        double longest = wishes.periods().isEmpty()
                ? timeline.usualPeriod()
                : wishes.periods().get(wishes.periods().size() - 1);
        double lacking = SeasonSearch.CYCLES * longest - (positions[positions.length - 1] - positions[0] + 1);
        return positions.length + (int) Math.min(1e6, Math.ceil(Math.max(0, lacking)));
    }
}
