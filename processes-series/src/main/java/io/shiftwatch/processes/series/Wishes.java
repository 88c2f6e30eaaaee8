package io.shiftwatch.processes.series;

import java.util.List;

/**
 * What is asked of a fit.
 *
 * @param periods the seasons' lengths that are known, the shortest first
 * @param searches whether seasons are to be found
 */
record Wishes(List<Double> periods, boolean searches, boolean adapts) {}
