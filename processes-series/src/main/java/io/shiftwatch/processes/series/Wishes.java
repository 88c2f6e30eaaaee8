package io.shiftwatch.processes.series;

import java.util.List;

/**
 * What the user asked of {@code auto}.
 *
 * @param periods the seasons' lengths, the shortest first; none if they are to be found
 */
record Wishes(List<Double> periods, boolean adapts) {}
