package io.shiftwatch.charts.multivariate;

/**
 * A vector that starts at 0. Each step multiplies it by {@code memory}, adds a standard normal vector and any shift, and
 * shortens it by {@code pull}, down to 0. The walk ends when its length reaches {@code radius}.
 */
record BallWalk(int variables, double memory, double pull, double radius) {}
