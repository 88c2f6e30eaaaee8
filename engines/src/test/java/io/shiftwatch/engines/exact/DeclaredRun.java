package io.shiftwatch.engines.exact;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import java.util.Arrays;
import java.util.List;

/** Runs a structure as its Javadoc reads, so that simulation can check the exact engines. */
final class DeclaredRun implements ChartRun {
    private final List<Recursion> rules;
    private final double[] states;
    private int sample;

    DeclaredRun(Structure structure) {
        rules = RecursionProblem.recursions(structure);
        states = new double[rules.size()];
        reset();
    }

    @Override
    public Signal update(double value, double size) {
        sample++;
        boolean signals = false;
        for (int i = 0; i < states.length; i++) {
            Recursion rule = rules.get(i);
            signals |= rule.guard().signals(rule.guardSlope() == 0 ? value : rule.guardSlope() * states[i] + value);
            states[i] = Math.max(rule.floor(), rule.carry(states[i]) + rule.gain() * value);
            signals |= rule.limitsAt(sample).signals(states[i]);
        }
        return signals ? Signal.UP : Signal.NONE;
    }

    @Override
    public void reset() {
        sample = 0;
        Arrays.setAll(states, i -> rules.get(i).start());
    }

    @Override
    public double statistic() {
        return states[0];
    }

    @Override
    public double lowerLimit() {
        return rules.get(0).limits().lower();
    }

    @Override
    public double upperLimit() {
        return rules.get(0).limits().upper();
    }

    @Override
    public double[] save() {
        throw new UnsupportedOperationException();
    }

    @Override
    public void restore(double[] state) {
        throw new UnsupportedOperationException();
    }
}
