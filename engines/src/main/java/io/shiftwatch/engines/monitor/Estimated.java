package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.DesignRequest;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.Sigma;
import io.shiftwatch.api.Spec;
import io.shiftwatch.engines.baseline.Baseline;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.Function;

/** A stream's baseline as run lengths see it: its layout, and the process of the values in it. */
record Estimated(Estimation estimation, Spec<ProcessModel> process) {
    /** Describes a baseline that a {@link Sigma} estimator measured. Unequal subgroups count as of the median size. */
    static Estimated measured(Baseline baseline, Spec<ProcessModel> process) {
        Sigma sigma = Sigma.parse(baseline.estimator().orElseThrow());
        int size = Math.max(sigma.needsSubgroups() ? 2 : 1, (int) baseline.sampleSize());
        return new Estimated(Estimation.of(baseline.used(), size, sigma), process);
    }

    /** Describes a baseline of whole samples from a process that was fitted to it. */
    static Estimated fitted(Baseline baseline, Spec<ProcessModel> charted) {
        return new Estimated(Estimation.of(baseline.used(), 1, Sigma.SD), charted);
    }

    /** Describes the baseline of a model's scores. Its length is cut to two digits, so that more streams share a design. */
    static Estimated modelled(Baseline baseline, Spec<ProcessModel> scores) {
        int length = new BigDecimal(baseline.used())
                .round(new MathContext(2, RoundingMode.DOWN))
                .intValue();
        return new Estimated(Estimation.of(length, 1, Sigma.SD), scores);
    }

    DesignRequest guaranteed(Spec<Chart> chart, double arl0, double share) {
        return DesignRequest.of(chart, process, arl0).guaranteed(estimation, share);
    }

    ArlRange range(Spec<Chart> chart, Function<ArlRequest, RunLength> evaluator) {
        ArlRequest.Builder question = ArlRequest.builder(chart, process).estimation(estimation);
        return new ArlRange(
                evaluator.apply(question.reachedBy(1 - ArlRange.TAIL).build()),
                evaluator.apply(question.reachedBy(ArlRange.TAIL).build()));
    }
}
