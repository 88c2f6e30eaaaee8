package io.shiftwatch.engines.exact;

import io.shiftwatch.api.structure.Recursion;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The states at which a recursion's carry is not smooth: those that it declares, and those that a search between them
 * finds. Refining a grid across an unknown kink converges erratically, and the gap between levels then bounds nothing.
 *
 * @param states the kinks, in rising order
 * @param complete false if the carry has too many to find
 */
record CarryKinks(List<Double> states, boolean complete) {
    static final CarryKinks NONE = new CarryKinks(List.of(), true);

    private static final int MOST_FOUND = 24;
    private static final int MOST_TESTS = 8000;
    private static final int POINTS = 17;
    private static final int ORDER = 8;

    /** Finds the kinks between two states, for a recursion whose steps have this standard deviation. */
    static CarryKinks between(Recursion rule, double low, double high, double spread) {
        TreeSet<Double> states = new TreeSet<>();
        rule.kinks().stream().filter(state -> state > low && state < high).forEach(states::add);
        List<Double> ends = Stream.concat(states.stream(), Stream.of(high)).toList();
        int declared = states.size();
        double start = low;
        for (double end : ends) {
            // A jump at a declared kink belongs to neither side.
            double margin =
                    1e-9 * Math.min(spread, end - start) + 4 * Math.ulp(Math.max(Math.abs(start), Math.abs(end)));
            Search search = new Search(rule, start + margin, end - margin, spread);
            states.addAll(search.run());
            if (search.tests > MOST_TESTS || states.size() > declared + MOST_FOUND) {
                return new CarryKinks(List.of(), false);
            }
            start = end;
        }
        return new CarryKinks(List.copyOf(states), true);
    }

    /** Returns the kinks that lie inside a span. */
    List<Double> within(StateSpan span) {
        return states.isEmpty()
                ? states
                : states.stream()
                        .filter(state -> state > span.low() && state < span.high())
                        .toList();
    }

    private record Stretch(double middle, double width) {}

    /**
     * Halves every stretch on which the carry's eighth differences are not negligible. They fall 256-fold with each
     * halving where it is smooth, so only a kink keeps the search going down to a small part of one step.
     */
    private static final class Search {
        private final Recursion rule;
        private final double low;
        private final double high;
        private final double spread;
        private final List<Stretch> narrowest = new ArrayList<>();
        private int tests;

        Search(Recursion rule, double low, double high, double spread) {
            this.rule = rule;
            this.low = low;
            this.high = high;
            this.spread = spread;
        }

        List<Double> run() {
            descend((low + high) / 2, high - low);
            narrowest.sort(Comparator.comparingDouble(Stretch::width));
            List<Double> kinks = new ArrayList<>();
            for (Stretch stretch : narrowest) {
                // The neighbours of a kink's stretch see it too.
                if (kinks.stream().noneMatch(kink -> Math.abs(kink - stretch.middle()) <= 4 * stretch.width())) {
                    kinks.add(stretch.middle());
                }
            }
            return kinks;
        }

        /** Notes the narrowest rough stretches inside this one, and tells whether it is rough itself. */
        private boolean descend(double middle, double width) {
            if (!(width > 0) || ++tests > MOST_TESTS || isSmooth(middle, width)) {
                return false;
            }
            boolean deeper = false;
            if (width > 1e-12 * spread + 64 * Math.ulp(middle)) {
                deeper = descend(middle - width / 4, width / 2);
                deeper |= descend(middle + width / 4, width / 2);
            }
            if (!deeper && width < spread / 32) {
                narrowest.add(new Stretch(middle, width));
            }
            return true;
        }

        /** Looks half as far again on each side, so that a kink between two stretches is seen. */
        private boolean isSmooth(double middle, double width) {
            double from = Math.max(low, middle - width);
            double to = Math.min(high, middle + width);
            double[] values = new double[POINTS];
            Arrays.setAll(values, i -> rule.carry(from + (to - from) * i / (POINTS - 1)));
            double size =
                    Math.max(Math.abs(middle) + width, Math.max(Math.abs(values[0]), Math.abs(values[POINTS - 1])));
            for (int order = 1; order <= ORDER; order++) {
                for (int i = 0; i < POINTS - order; i++) {
                    values[i] = values[i + 1] - values[i];
                }
            }
            double negligible = 1e-10 * spread + 4096 * Math.ulp(size);
            return Arrays.stream(values, 0, POINTS - ORDER).allMatch(value -> Math.abs(value) <= negligible);
        }
    }
}
