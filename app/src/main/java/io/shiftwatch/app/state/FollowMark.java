package io.shiftwatch.app.state;

import io.shiftwatch.app.live.FileMark;

/**
 * Where a followed file stood. Lines count on through rotations and runs, as in {@link Position#line}.
 *
 * @param start the number of lines before the file
 * @param end a number that no line read so far exceeds
 */
record FollowMark(FileMark file, long start, long end) {}
