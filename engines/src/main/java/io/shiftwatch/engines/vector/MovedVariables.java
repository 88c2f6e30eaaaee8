package io.shiftwatch.engines.vector;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Finds the few variables whose shifts explain a change, by stepwise regression of the whitened mean on each variable's
 * own effect. So one that breaks its usual relation to the others is named, though it stays within its own range. Where
 * one is enough, any other that would do nearly as well is named after it.
 */
public final class MovedVariables {
    private final double[][] effects;
    private final double[] target;

    private MovedVariables(double[][] effects, double[] target) {
        this.effects = effects;
        this.target = target;
    }

    /**
     * A variable that an alarm names.
     *
     * @param shift its own shift in the data's units, were those that are not named to have none
     * @param instead whether it would explain the change in place of the first, and not along with it
     */
    public record Moved(String name, double shift, boolean instead) {}

    /**
     * Returns at least one variable, the most responsible first.
     *
     * @param mean the whitened mean since the change
     * @param variance that of each of its entries, were nothing changed
     */
    public static List<Moved> of(Covariance covariance, double[] mean, double variance) {
        // Some variable that has not moved gains this much in one alarm of about six, whatever their number.
        double enough = (1 + 2 * Math.log(mean.length)) * variance;
        MovedVariables search = new MovedVariables(covariance.effects(), mean);
        List<Slope> chosen = search.choose(enough);
        return Stream.concat(
                        chosen.stream(), chosen.size() == 1 ? search.rivals(chosen.get(0), enough) : Stream.empty())
                .map(slope -> new Moved(
                        covariance.names().get(slope.variable()),
                        slope.sds() * covariance.marginal(slope.variable()).sd(),
                        !chosen.contains(slope)))
                .toList();
    }

    /** A variable's shift in a regression, and how much less is explained without it. */
    private record Slope(int variable, double sds, double loss) {}

    private Stream<Slope> rivals(Slope best, double enough) {
        return IntStream.range(0, target.length)
                .filter(other -> other != best.variable())
                .mapToObj(other -> regress(List.of(other)).get(0))
                .filter(other -> other.loss() >= Math.max(enough, best.loss() - enough))
                .sorted(Comparator.comparingDouble(other -> -other.loss()));
    }

    private List<Slope> choose(double enough) {
        List<Integer> chosen = forward(enough);
        while (true) {
            List<Slope> ranked = regress(chosen);
            Slope least = ranked.get(ranked.size() - 1);
            if (chosen.size() == 1 || least.loss() >= enough) {
                return ranked;
            }
            chosen.remove(Integer.valueOf(least.variable()));
        }
    }

    /** Adds the variable that explains most of what is left, for as long as that is enough. */
    private List<Integer> forward(double enough) {
        int size = target.length;
        double[][] rest = Arrays.stream(effects).map(double[]::clone).toArray(double[][]::new);
        List<Integer> open = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        List<Integer> chosen = new ArrayList<>();
        ToDoubleFunction<Integer> gain =
                i -> Math.pow(Triangles.dot(rest[i], target, size), 2) / Triangles.dot(rest[i], rest[i], size);
        while (!open.isEmpty()) {
            Integer best = Collections.max(open, Comparator.comparingDouble(gain));
            if (!chosen.isEmpty() && gain.applyAsDouble(best) < enough) {
                break;
            }
            chosen.add(best);
            open.remove(best);
            double[] taken = rest[best];
            for (int other : open) {
                double share = Triangles.dot(rest[other], taken, size) / Triangles.dot(taken, taken, size);
                Arrays.setAll(rest[other], i -> rest[other][i] - share * taken[i]);
            }
        }
        return chosen;
    }

    /** Regresses on these variables, and returns them with the greatest loss first. */
    private List<Slope> regress(List<Integer> chosen) {
        RealMatrix design =
                new Array2DRowRealMatrix(chosen.stream().map(i -> effects[i]).toArray(double[][]::new)).transpose();
        double[][] toSlopes =
                new QRDecomposition(design).getSolver().getInverse().getData();
        return IntStream.range(0, chosen.size())
                .mapToObj(at -> {
                    double sds = Triangles.dot(toSlopes[at], target, target.length);
                    return new Slope(
                            chosen.get(at), sds, sds * sds / Triangles.dot(toSlopes[at], toSlopes[at], target.length));
                })
                .sorted(Comparator.comparingDouble(slope -> -slope.loss()))
                .toList();
    }
}
