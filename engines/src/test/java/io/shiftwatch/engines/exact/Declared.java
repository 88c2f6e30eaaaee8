package io.shiftwatch.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.process.NormalProcess;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** Charts made from a structure alone, on standard data. */
public final class Declared {
    static final double INFINITY = Double.POSITIVE_INFINITY;

    private Declared() {}

    public static Spec<Chart> chart(Structure structure) {
        return ChartType.of("declared", "", List.of(), spec -> declaring(structure))
                .spec();
    }

    public static Chart declaring(Structure structure) {
        return new Chart() {
            @Override
            public ChartRun start(InControl inControl) {
                return new DeclaredRun(structure);
            }

            @Override
            public Optional<Structure> structure(InControl inControl) {
                return Optional.of(structure);
            }
        };
    }

    static ArlRequest.Builder request(Structure structure, double shift) {
        return ArlRequest.builder(chart(structure), NormalProcess.TYPE.spec()).shift(shift);
    }

    public static Recursion ewma(double lambda, double limit) {
        return ewma(lambda, limit, Sided.TWO, false);
    }

    static Recursion ewma(double lambda, double limit, Sided sided, boolean exact) {
        DoubleFunction<Thresholds> band = share -> {
            double width = limit * Math.sqrt(share * lambda / (2 - lambda));
            return Thresholds.reaching(sided.watchesDown() ? -width : -INFINITY, sided.watchesUp() ? width : INFINITY);
        };
        Recursion.Builder rule = Recursion.linear(1 - lambda, lambda, 0);
        return (exact
                        ? rule.limits(band.apply(1), t -> band.apply(1 - Math.pow(1 - lambda, 2.0 * t)))
                        : rule.limits(band.apply(1)))
                .build();
    }

    public static CusumPair cusum(double k, double h, double start) {
        return CusumPair.of(0, 1, k, h, start);
    }

    /** Asserts that two estimates of one number are no further apart than their errors allow. */
    static void assertAgree(Estimate a, Estimate b, Object what) {
        assertThat(a.value())
                .as("%s: %s against %s", what, a, b)
                .isCloseTo(b.value(), within(allowance(a) + allowance(b)));
    }

    private static double allowance(Estimate estimate) {
        return estimate.error().orElseThrow() * (estimate.errorKind() == ErrorKind.STANDARD_ERROR ? 4 : 1);
    }
}
