package io.shiftwatch.engines.process;

import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Range;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** The triangular distribution from 0 to 1 with its peak at {@code mode}, standardised. */
final class Triangular implements StandardShape {
    private static final Parameter<Double> MODE = Parameter.number(
                    "mode",
                    Range.atLeast(0).atMost(1),
                    "How far along its range the peak is: below 0.5 skews it to the right.")
            .withDefault(0.5);

    static final ProcessType TYPE = LocationProcess.type(
            "triangular",
            "Independent observations with a triangular density: short tails, and skew if you ask for it.",
            List.of(MODE),
            spec -> new Triangular(spec.get(MODE)));

    private final double mode;
    private final double width;
    private final double low;
    private final double peak;
    private final double high;

    private Triangular(double mode) {
        this.mode = mode;
        this.width = Math.sqrt(18 / (1 - mode * (1 - mode)));
        this.low = -width * ((1 + mode) / 3);
        this.peak = width * ((2 * mode - 1) / 3);
        this.high = width * ((2 - mode) / 3);
    }

    @Override
    public double cdf(double z) {
        return tail(z - low, peak - low, high - peak);
    }

    @Override
    public double survival(double z) {
        return tail(high - z, high - peak, peak - low);
    }

    /** Returns the mass within a distance of one end, whose side of the triangle has the length {@code near}. */
    private double tail(double distance, double near, double far) {
        if (distance <= 0 || distance >= near + far) {
            return distance <= 0 ? 0 : 1;
        }
        double past = distance - near;
        return past <= 0 ? distance * distance / (near * width) : (near + past * (2 - past / far)) / width;
    }

    @Override
    public double density(double z) {
        if (z <= low || z >= high) {
            return 0;
        }
        return 2 / width * (z < peak ? (z - low) / (peak - low) : (high - z) / (high - peak));
    }

    @Override
    public List<Double> breakpoints() {
        return Stream.of(low, peak, high).distinct().toList();
    }

    /** A weighted mean of the lesser and the greater of two uniform numbers is triangular. */
    @Override
    public DoubleSupplier draws(RandomGenerator random) {
        return () -> {
            double one = random.nextDouble();
            double other = random.nextDouble();
            return low + width * ((1 - mode) * Math.min(one, other) + mode * Math.max(one, other));
        };
    }
}
