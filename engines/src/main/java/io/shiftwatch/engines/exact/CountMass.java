package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import java.util.ArrayList;
import java.util.List;

/**
 * The distribution of a linear recursion's state on counts, given no signal so far. Likely states are kept exactly, as
 * atoms, because it matters on which side of a limit each falls. The rest is spread over {@link CountCells}.
 */
final class CountMass implements CountState {

    private final RecursionProblem problem;
    private final Recursion rule;
    private final StateSpan span;
    private final CountCells cells;
    private final CountProbabilities shiftedCounts;
    private final CountProbabilities inControlCounts;
    private final double lightestAtom;

    /** Without decay, or without memory, paths meet again, and few enough states recur to keep nearly all as atoms. */
    private final boolean pathsMeet;

    private List<Atom> atoms = new ArrayList<>();

    private static final class Atom {
        final double state;
        double mass;

        Atom(double state, double mass) {
            this.state = state;
            this.mass = mass;
        }
    }

    CountMass(RecursionProblem problem, int cellsPerCount, int level) {
        this.problem = problem;
        this.rule = problem.rule();
        this.span = span(problem, level);
        this.cells = new CountCells(rule, span, cellsPerCount);
        this.shiftedCounts = new CountProbabilities(problem.shifted());
        this.inControlCounts = new CountProbabilities(problem.inControl());
        double decay = rule.decay().orElseThrow();
        this.pathsMeet = decay == 0 || decay == 1;
        // The more counts fit between the limits, the less one state matters and the more it costs to keep.
        double fineness = Math.max(1, span.width() / Math.abs(rule.gain()) / 10);
        double lightest = Math.scalb(1e-3, -level);
        this.lightestAtom =
                pathsMeet ? Math.min(lightest, Math.scalb(1e-6, -3 * level) * Math.pow(fineness, 4)) : lightest;
        atoms.add(new Atom(rule.start(), 1));
    }

    /** Returns a span that holds the state at every sample. */
    static StateSpan span(RecursionProblem problem, int level) {
        Thresholds first = problem.rule().limitsAt(1);
        Thresholds eventual = problem.rule().limits();
        return problem.span(
                Thresholds.reaching(
                        Math.min(first.lower(), eventual.lower()), Math.max(first.upper(), eventual.upper())),
                level);
    }

    @Override
    public double step(int sample, boolean shifted) {
        CountProbabilities counts = shifted ? shiftedCounts : inControlCounts;
        Thresholds limits = problem.isSteady() ? rule.limits() : rule.limitsAt(sample);
        double low = span.lowBarrier() ? span.low() : limits.lower();
        double high = span.highBarrier() ? span.high() : limits.upper();
        cells.step(counts, low, high);
        double exit =
                cells.guarded() + (span.lowBarrier() ? 0 : cells.below()) + (span.highBarrier() ? 0 : cells.above());
        Atom floor = new Atom(low, span.lowBarrier() ? cells.below() : 0);
        Atom ceiling = new Atom(high, span.highBarrier() ? cells.above() : 0);
        List<Atom> parents = atoms;
        atoms = new ArrayList<>(List.of(floor, ceiling));
        MeetingPaths met = new MeetingPaths(rule.gain(), low, high);
        for (Atom parent : parents) {
            double carry = rule.carry(parent.state);
            boolean rising = rule.gain() > 0;
            double first = Math.max(
                    (double) counts.least,
                    CountBounds.leastInside(((rising ? low : high) - carry) / rule.gain(), limits.signalsOnEdge()));
            double last = Math.min(
                    (double) counts.most,
                    CountBounds.mostInside(((rising ? high : low) - carry) / rule.gain(), limits.signalsOnEdge()));
            double under = parent.mass * (rising ? counts.before(first) : counts.after(last));
            double over = parent.mass * (rising ? counts.after(last) : counts.before(first));
            floor.mass += span.lowBarrier() ? under : 0;
            ceiling.mass += span.highBarrier() ? over : 0;
            exit += parent.mass * counts.guarded + (span.lowBarrier() ? 0 : under) + (span.highBarrier() ? 0 : over);
            if (pathsMeet && first <= last) {
                met.add(carry, parent.mass, counts, (long) first, (long) last);
            }
            for (long count = (long) first; !pathsMeet && count <= last; count++) {
                keepOrSpread(carry + rule.gain() * (double) count, parent.mass * counts.probability(count));
            }
        }
        met.drainTo(this::keepOrSpread);
        return exit;
    }

    private void keepOrSpread(double state, double mass) {
        if (mass >= lightestAtom) {
            atoms.add(new Atom(state, mass));
        } else {
            cells.add(state, mass);
        }
    }

    @Override
    public boolean keepAllBut(double atFloor) {
        atoms.get(0).mass -= atFloor;
        atoms.removeIf(atom -> atom.mass == 0);
        double total = cells.total();
        for (Atom atom : atoms) {
            total += atom.mass;
        }
        if (!(total > 1e-15)) {
            return false;
        }
        cells.scale(1 / total);
        for (Atom atom : atoms) {
            atom.mass /= total;
        }
        return true;
    }
}
