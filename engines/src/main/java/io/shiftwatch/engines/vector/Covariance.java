package io.shiftwatch.engines.vector;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The sample mean and covariance of several variables, and the whitening that they give. Immutable. */
public final class Covariance {
    /** A variable with less than this share of its variance to itself is taken to follow from the others. */
    private static final double LEAST_OWN_SHARE = 1e-9;

    /** In standard deviations. Whitening may stretch a sample, and a chart takes up to 1e100. */
    private static final double FARTHEST = 1e80;

    private final List<String> names;
    private final double[] means;
    private final double[] sds;
    private final double[][] correlations;

    /** The inverse of the correlations' Cholesky factor. */
    private final double[][] whitener;

    private Covariance(List<String> names, double[] means, double[] sds, double[][] correlations) {
        this.names = names;
        this.means = means;
        this.sds = sds;
        this.correlations = correlations;
        double[][] factor = Triangles.of(names.size());
        for (int i = 0; i < factor.length; i++) {
            for (int j = 0; j < i; j++) {
                factor[i][j] = (correlations[i][j] - Triangles.dot(factor[i], factor[j], j)) / factor[j][j];
            }
            double own = 1 - Triangles.dot(factor[i], factor[i], i);
            if (!(own >= LEAST_OWN_SHARE)) {
                throw collinear(factor, i);
            }
            factor[i][i] = Math.sqrt(own);
        }
        this.whitener = Triangles.invert(factor);
    }

    /** Refuses, as bad input, too few samples to estimate the covariance and then judge each of them by it. */
    public static void checkLength(int samples, int variables, String what) {
        if (samples < variables + 2) {
            throw ShiftwatchException.badInput(
                    what + " too short for the covariance of " + variables + " variables: it takes at least "
                            + (variables + 2) + " samples, and " + usualLeast(variables)
                            + " or more are better. Use a longer baseline, or fewer variables.");
        }
    }

    /** Returns the fewest samples that estimates are taken from without a warning. */
    public static int usualLeast(int variables) {
        return Math.max(20, 5 * variables);
    }

    /** Estimates from finite rows, and refuses as bad input a variable that is constant or follows from others. */
    public static Covariance of(List<String> names, List<double[]> rows) {
        int size = names.size();
        double[] means = new double[size];
        double[] sds = new double[size];
        double[][] scores = new double[size][];
        double[][] correlations = Triangles.of(size);
        for (int i = 0; i < size; i++) {
            int variable = i;
            double origin = rows.get(0)[i];
            double[] offsets =
                    rows.stream().mapToDouble(row -> row[variable] - origin).toArray();
            double centre = Arrays.stream(offsets).average().orElseThrow();
            double reach = Arrays.stream(offsets).map(Math::abs).max().orElseThrow();
            checkVaries(names.get(i), origin, reach + Math.abs(centre));
            // Squares are taken in units of the reach, so that they neither overflow nor vanish.
            double[] scaled =
                    Arrays.stream(offsets).map(x -> (x - centre) / reach).toArray();
            double length = Math.sqrt(Triangles.dot(scaled, scaled, scaled.length));
            means[i] = origin + centre;
            sds[i] = reach * (length / Math.sqrt(rows.size() - 1.0));
            scores[i] = Arrays.stream(scaled).map(x -> x / length).toArray();
            for (int j = 0; j <= i; j++) {
                correlations[i][j] = i == j ? 1 : Triangles.dot(scores[i], scores[j], rows.size());
            }
        }
        return new Covariance(names, means, sds, correlations);
    }

    private static void checkVaries(String name, double value, double reach) {
        if (!Double.isFinite(reach)) {
            throw ShiftwatchException.badInput(
                    "The baseline's values of " + Names.quote(name) + " are too large to add up. Use a larger unit.");
        }
        if (reach <= 4 * Math.ulp(value)) {
            throw ShiftwatchException.badInput(Names.quote(name) + " does not vary in the baseline: it is always "
                    + Numbers.significant(value, 12) + ". Leave it out of the variables, or use a longer baseline.");
        }
    }

    /** Names the earlier variables that have a part in the regression of this one on them. */
    private ShiftwatchException collinear(double[][] factor, int variable) {
        double[] slopes = Arrays.copyOf(factor[variable], variable);
        for (int i = variable - 1; i >= 0; i--) {
            slopes[i] /= factor[i][i];
            for (int j = 0; j < i; j++) {
                slopes[j] -= slopes[i] * factor[i][j];
            }
        }
        String others = IntStream.range(0, variable)
                .filter(i -> Math.abs(slopes[i]) > 1e-4)
                .mapToObj(i -> Names.quote(names.get(i)))
                .collect(Collectors.joining(" and "));
        String name = Names.quote(names.get(variable));
        return ShiftwatchException.badInput("The variables are collinear: in the baseline, " + name + " follows from "
                + others + ", so their covariance has no inverse. Leave " + name + " out of the variables.");
    }

    /** Reads what {@link #save} wrote. */
    public static Covariance read(TapeReader in, List<String> names) {
        double[] means = in.finites();
        double[] sds = in.finites();
        in.require(means.length == names.size() && sds.length == names.size());
        in.require(Arrays.stream(sds).allMatch(sd -> sd > 0));
        double[][] correlations = Triangles.of(names.size());
        for (double[] row : correlations) {
            Arrays.setAll(row, j -> j == row.length - 1 ? 1 : in.finite());
        }
        return new Covariance(names, means, sds, correlations);
    }

    /** Writes the estimates, without the names. */
    public void save(TapeWriter out) {
        out.numbers(means).numbers(sds);
        for (double[] row : correlations) {
            Arrays.stream(row, 0, row.length - 1).forEach(out::number);
        }
    }

    /** Writes a sample centred and whitened, and returns its squared length. It refuses one that is too far out. */
    public double whiten(double[] sample, double[] whitened) {
        for (int i = 0; i < means.length; i++) {
            whitened[i] = (sample[i] - means[i]) / sds[i];
            if (!(Math.abs(whitened[i]) <= FARTHEST)) {
                throw ShiftwatchException.badInput(
                        "A chart cannot take the value " + Numbers.exact(sample[i]) + " of " + Names.quote(names.get(i))
                                + ": it needs a number within 1e80 standard deviations of the mean.");
            }
        }
        Triangles.apply(whitener, whitened);
        return Triangles.dot(whitened, whitened, means.length);
    }

    /** Returns, for each variable, the whitened effect of a rise of one standard deviation in it alone. */
    double[][] effects() {
        double[][] effects = new double[means.length][means.length];
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j <= i; j++) {
                effects[j][i] = whitener[i][j];
            }
        }
        return effects;
    }

    /** Returns the variables' names. */
    public List<String> names() {
        return names;
    }

    /** Returns one variable's mean and standard deviation. */
    public InControl marginal(int variable) {
        return InControl.of(means[variable], sds[variable]);
    }

    /** Returns the correlation of two variables. */
    public double correlation(int one, int other) {
        return correlations[Math.max(one, other)][Math.min(one, other)];
    }
}
