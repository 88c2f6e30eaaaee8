package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.engines.process.NormalProcess;
import io.shiftwatch.engines.process.SampleKind;
import io.shiftwatch.engines.vector.Covariance;
import io.shiftwatch.engines.vector.DistanceLaw;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a baseline of vectors into its estimates, and checks it: for outliers as a whole, and for the rest by variable. */
final class VectorEstimator {
    /** The chance that a sound baseline has an outlier. */
    private static final double LEVEL = 0.01;

    private static final int OUTLIERS_NAMED = 8;

    private final BaselineSamples samples;
    private final List<double[]> rows;
    private final Covariance covariance;
    private final int variables;

    VectorEstimator(BaselineSamples samples, List<String> names) {
        this.samples = samples;
        this.rows = samples.rows();
        this.variables = names.size();
        Covariance.checkLength(
                rows.size(),
                variables,
                "A baseline of " + rows.size() + " samples"
                        + (samples.excluded().isEmpty() ? "" : ", after the exclusions,") + " is");
        this.covariance = Covariance.of(names, rows);
    }

    Baseline estimate() {
        List<Concern> concerns = new ArrayList<>();
        if (rows.size() < Covariance.usualLeast(variables)) {
            concerns.add(new Concern(
                    Concern.Kind.SHORT,
                    "A baseline of " + rows.size() + " samples gives only a rough covariance of " + variables
                            + " variables. The limit is wide to allow for that, so the chart is slow. Use "
                            + Covariance.usualLeast(variables) + " or more if you can."));
        }
        outliers().ifPresent(concerns::add);
        // One variable is enough to show each fault.
        Map<Concern.Kind, Concern> faults = new EnumMap<>(Concern.Kind.class);
        for (int variable = 0; variable < variables; variable++) {
            String name = Names.quote(covariance.names().get(variable));
            for (Concern concern : checks(variable)) {
                if (concern.kind() != Concern.Kind.SHORT && concern.kind() != Concern.Kind.OUTLIERS) {
                    faults.putIfAbsent(
                            concern.kind(), new Concern(concern.kind(), "In " + name + ": " + concern.text()));
                }
            }
        }
        concerns.addAll(faults.values());
        return new Baseline(samples, InControl.STANDARD, "covariance", null, concerns, covariance);
    }

    private List<Concern> checks(int variable) {
        BaselineSamples alone = new BaselineSamples(samples.firstIndex(), Set.of());
        List<String> labels = samples.labels();
        for (int i = 0; i < rows.size(); i++) {
            alone.add(labels.get(i), new double[] {rows.get(i)[variable]}, 1, 1);
        }
        return new BaselineChecks(
                        alone,
                        SampleKind.measurements(),
                        covariance.marginal(variable),
                        NormalProcess.TYPE.spec(),
                        Sigma.SD)
                .among(variables)
                .run();
    }

    private Optional<Concern> outliers() {
        double limit = new DistanceLaw(variables, rows.size()).ownLimit(LEVEL / rows.size());
        double[] whitened = new double[variables];
        List<String> far = IntStream.range(0, rows.size())
                .filter(i -> covariance.whiten(rows.get(i), whitened) > limit)
                .mapToObj(samples.labels()::get)
                .toList();
        if (far.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Concern(
                Concern.Kind.OUTLIERS,
                "The baseline's variables, taken together, are out of limits at "
                        + String.join(", ", far.subList(0, Math.min(OUTLIERS_NAMED, far.size())))
                        + (far.size() > OUTLIERS_NAMED ? " and later" : "")
                        + ". Outliers distort the limits. Exclude any that has a special cause."));
    }
}
