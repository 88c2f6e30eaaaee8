package io.shiftwatch.charts.runrules;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.Signal;

/**
 * One pattern in the standardized samples. All that a rule knows of the past is its memory: a small number that is 0
 * before the first sample, and from which it tells whether the newest sample completed the pattern.
 */
sealed interface Rule {
    /** A sample this near to a line is on it, so that rounding does not decide a tie. */
    double ON_THE_LINE = 1e-10;

    /** Returns Nelson's number for it. */
    int number();

    /** Returns the memory after a sample z, which is above (1), below (-1) or level with (0) the one before. */
    int next(int memory, double z, int step);

    /** Returns the signal of the sample that left this memory. */
    Signal signal(int memory);

    /** Returns how many of the latest samples make the pattern. */
    int span(int memory);

    /** Puts a complete pattern in words. */
    String words(int memory);

    /** Tells whether a saved number could be its memory. */
    boolean canHold(int memory);

    /** Drops from a memory what no later sample needs. */
    default int carried(int memory) {
        return memory;
    }

    /** Tells whether it asks of a sample only in which zone it lies. */
    default boolean isOnZones() {
        return true;
    }

    /** Returns one of Nelson's rules, whose zones are thirds of the limit. */
    static Rule of(int number, double limit, int runLength) {
        return switch (number) {
            case 1 -> new Beyond(1, 1, 1, limit);
            case 2 -> new OneSide(2, runLength);
            case 3 -> new Trend(3, 5);
            case 4 -> new Zigzag(4, 13);
            case 5 -> new Beyond(5, 2, 3, 2 * limit / 3);
            case 6 -> new Beyond(6, 4, 5, limit / 3);
            case 7 -> new Band(7, 15, limit / 3, true);
            case 8 -> new Band(8, 8, limit / 3, false);
            default -> throw new IllegalArgumentException("There is no rule " + number);
        };
    }

    private static boolean reaches(double z, double line) {
        return z >= line * (1 - ON_THE_LINE);
    }

    /** Adds a sign to a signed count of equal signs in a row. */
    private static int streak(int count, int sign, int most) {
        return sign * (count * sign > 0 ? Math.min(most, Math.abs(count) + 1) : 1);
    }

    private static Signal ofStreak(int count, int needed) {
        return count >= needed ? Signal.UP : count <= -needed ? Signal.DOWN : Signal.NONE;
    }

    private static String sds(double line) {
        return Numbers.significant(line, 3) + " sd";
    }

    /**
     * So many of the last few samples, the newest among them, at or beyond a line on one side. The memory has a bit for
     * each of those samples on the high side, newest lowest, and then as many for the low side.
     */
    record Beyond(int number, int needed, int window, double line) implements Rule {
        @Override
        public int next(int memory, double z, int step) {
            return (carried(memory) << 1) | (reaches(z, line) ? 1 : 0) | (reaches(-z, line) ? 1 << window : 0);
        }

        @Override
        public int carried(int memory) {
            int recent = (1 << (window - 1)) - 1;
            return memory & (recent | (recent << window));
        }

        /** Returns the bits of the side that the newest sample is beyond, or 0. */
        private int side(int memory) {
            int bits = (memory & 1) == 1 ? memory & ((1 << window) - 1) : memory >> window;
            return (bits & 1) == 1 ? bits : 0;
        }

        @Override
        public Signal signal(int memory) {
            if (Integer.bitCount(side(memory)) < needed) {
                return Signal.NONE;
            }
            return (memory & 1) == 1 ? Signal.UP : Signal.DOWN;
        }

        @Override
        public int span(int memory) {
            return Integer.SIZE - Integer.numberOfLeadingZeros(side(memory));
        }

        @Override
        public String words(int memory) {
            return (window == 1 ? "a sample " : needed + " of " + window + " samples ") + sds(line) + " or more "
                    + (signal(memory) == Signal.UP ? "above" : "below") + " the centre";
        }

        @Override
        public boolean canHold(int memory) {
            return memory >= 0 && memory < 1 << (2 * window);
        }
    }

    /** A run on one side of the centre. The memory is its length, negative below. */
    record OneSide(int number, int length) implements Rule {
        @Override
        public int next(int memory, double z, int step) {
            return streak(memory, z > ON_THE_LINE ? 1 : z < -ON_THE_LINE ? -1 : 0, length);
        }

        @Override
        public Signal signal(int memory) {
            return ofStreak(memory, length);
        }

        @Override
        public int span(int memory) {
            return length;
        }

        @Override
        public String words(int memory) {
            return length + " samples in a row " + (memory > 0 ? "above" : "below") + " the centre";
        }

        @Override
        public boolean canHold(int memory) {
            return memory >= -length && memory <= length;
        }
    }

    /** Steps that all go one way. The memory is their number, negative for falls. */
    record Trend(int number, int steps) implements Rule {
        @Override
        public int next(int memory, double z, int step) {
            return streak(memory, step, steps);
        }

        @Override
        public Signal signal(int memory) {
            return ofStreak(memory, steps);
        }

        @Override
        public int span(int memory) {
            return steps + 1;
        }

        @Override
        public String words(int memory) {
            return span(memory) + " samples in a row that keep " + (memory > 0 ? "rising" : "falling");
        }

        @Override
        public boolean canHold(int memory) {
            return memory >= -steps && memory <= steps;
        }

        @Override
        public boolean isOnZones() {
            return false;
        }
    }

    /** Steps that go up and down by turns. The memory is their number, with the sign of the last. */
    record Zigzag(int number, int steps) implements Rule {
        @Override
        public int next(int memory, double z, int step) {
            return streak(-memory, step, steps);
        }

        @Override
        public Signal signal(int memory) {
            return Math.abs(memory) >= steps ? Signal.CHANGED : Signal.NONE;
        }

        @Override
        public int span(int memory) {
            return steps + 1;
        }

        @Override
        public String words(int memory) {
            return span(memory) + " samples in a row that go up and down by turns";
        }

        @Override
        public boolean canHold(int memory) {
            return memory >= -steps && memory <= steps;
        }

        @Override
        public boolean isOnZones() {
            return false;
        }
    }

    /** A run inside a band about the centre, or outside it on either side. The memory is its length. */
    record Band(int number, int length, double line, boolean inside) implements Rule {
        @Override
        public int next(int memory, double z, int step) {
            return reaches(Math.abs(z), line) == inside ? 0 : Math.min(length, memory + 1);
        }

        @Override
        public Signal signal(int memory) {
            return memory >= length ? Signal.CHANGED : Signal.NONE;
        }

        @Override
        public int span(int memory) {
            return length;
        }

        @Override
        public String words(int memory) {
            return length + " samples in a row "
                    + (inside ? "within " + sds(line) + " of" : sds(line) + " or more from") + " the centre";
        }

        @Override
        public boolean canHold(int memory) {
            return memory >= 0 && memory <= length;
        }
    }
}
