package io.shiftwatch.engines.vector;

import io.shiftwatch.engines.changepoint.Change;
import io.shiftwatch.engines.changepoint.ChangeRange;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dates a step in the mean of whitened vectors. Twice the log-likelihood of a step k samples ago is the squared length of
 * their mean over its variance, {@code 1 / k + 1 / m}, which allows for the error of a mean from a baseline of m.
 *
 * <p>It keeps a bounded number of candidates: the latest, and of older ones the likeliest.
 */
public final class VectorChanges {
    private static final int LATEST = 48;
    private static final int LIKELIEST = 48;
    private static final int MOST = LATEST + LIKELIEST + 32;

    /** A possible first sample of the new level, with the sum of all the vectors before it. */
    private static final class Candidate {
        long index;

        @Nullable
        String label;

        final double[] before;
        double evidence;

        Candidate(int variables) {
            before = new double[variables];
        }
    }

    /** The first {@link #count} are in use, oldest first, and the others wait to be used again. */
    private final List<Candidate> candidates = new ArrayList<>();

    private final int baseline;
    private final double[] total;
    private int count;
    private long latest;

    /** Begins for vectors of this length, whitened by a baseline of so many samples. */
    public VectorChanges(int variables, int baseline) {
        this.total = new double[variables];
        this.baseline = baseline;
    }

    /** Takes the next sample. Indices rise by one. */
    public void add(long index, @Nullable String label, double[] vector) {
        if (count == MOST) {
            prune();
        }
        System.arraycopy(total, 0, next(index, label).before, 0, total.length);
        for (int i = 0; i < total.length; i++) {
            total[i] += vector[i];
        }
        latest = index;
    }

    private Candidate next(long index, @Nullable String label) {
        if (count == candidates.size()) {
            candidates.add(new Candidate(total.length));
        }
        Candidate candidate = candidates.get(count++);
        candidate.index = index;
        candidate.label = label;
        return candidate;
    }

    /** Forgets every sample so far. */
    public void clear() {
        count = 0;
        Arrays.fill(total, 0);
    }

    private void prune() {
        weigh();
        int older = count - LATEST;
        candidates.subList(0, older).sort(Comparator.comparingDouble(candidate -> -candidate.evidence));
        candidates.subList(0, LIKELIEST).sort(Comparator.comparingLong(candidate -> candidate.index));
        Collections.rotate(candidates.subList(LIKELIEST, count), LATEST);
        count = LIKELIEST + LATEST;
    }

    private void weigh() {
        for (int at = 0; at < count; at++) {
            Candidate candidate = candidates.get(at);
            double squares = 0;
            for (int i = 0; i < total.length; i++) {
                squares += (total[i] - candidate.before[i]) * (total[i] - candidate.before[i]);
            }
            double since = latest - candidate.index + 1.0;
            candidate.evidence = squares / (since * since * variance(since));
        }
    }

    /** An estimated covariance stretches whitened vectors by about the second factor. */
    private double variance(double since) {
        return (1 / since + 1.0 / baseline) * (baseline - 1) / (baseline - total.length - 1);
    }

    /**
     * The likeliest step.
     *
     * @param change its deviation is the Mahalanobis distance of the mean since
     * @param moved as {@link MovedVariables#of} gives them
     */
    public record Step(Change change, ChangeRange range, List<MovedVariables.Moved> moved) {}

    /** Returns the likeliest step since the last {@link #clear}, of which there must have been a sample. */
    public Step likeliest(Covariance covariance, double confidence) {
        weigh();
        List<Candidate> all = candidates.subList(0, count);
        Candidate best = Collections.max(all, Comparator.comparingDouble(candidate -> candidate.evidence));
        double least = best.evidence - margin(confidence);
        List<Candidate> near =
                all.stream().filter(candidate -> candidate.evidence >= least).toList();
        Candidate last = near.get(near.size() - 1);
        double since = latest - best.index + 1.0;
        double[] mean = new double[total.length];
        Arrays.setAll(mean, i -> (total[i] - best.before[i]) / since);
        return new Step(
                new Change(best.index, best.label, Math.sqrt(Triangles.dot(mean, mean, mean.length))),
                new ChangeRange(near.get(0).index, near.get(0).label, last.index, last.label),
                MovedVariables.of(covariance, mean, variance(since)));
    }

    /** Siegmund's margin for one variable, and more for the noise that each further direction of the step can fit. */
    private double margin(double confidence) {
        return -2 * Math.log(1 - Math.sqrt(confidence)) + Math.sqrt(2.0 * (total.length - 1));
    }

    /** Writes all that it remembers. */
    public void save(TapeWriter out) {
        Arrays.stream(total).forEach(out::number);
        out.whole(count);
        for (Candidate candidate : candidates.subList(0, count)) {
            out.whole(candidate.index).text(candidate.label);
            Arrays.stream(candidate.before).forEach(out::number);
        }
    }

    /** Takes over, while new, what another saved after sample number {@code last}. */
    public void restore(TapeReader in, long last) {
        latest = last;
        Arrays.setAll(total, i -> in.finite());
        long previous = 0;
        for (int left = in.upTo(MOST); left > 0; left--) {
            Candidate candidate = next(in.whole(), in.label());
            in.require(candidate.index > previous && candidate.index <= last);
            previous = candidate.index;
            Arrays.setAll(candidate.before, i -> in.finite());
        }
    }
}
