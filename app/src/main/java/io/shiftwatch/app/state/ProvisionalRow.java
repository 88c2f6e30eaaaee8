package io.shiftwatch.app.state;

import io.shiftwatch.app.live.UnendedLine;

/**
 * A row that was charted from an unended line, and what is needed to take it back.
 *
 * @param fingerprint the row's
 * @param before its stream as it was without the row
 */
record ProvisionalRow(UnendedLine line, long fingerprint, SavedStream before) {}
