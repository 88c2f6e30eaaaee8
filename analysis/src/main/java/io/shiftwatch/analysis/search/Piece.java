package io.shiftwatch.analysis.search;

import java.util.List;

/** The points from one up to another, which is left out, about one level or one sloping line. */
public record Piece(int from, int to, boolean sloped) {
    public int length() {
        return to - from;
    }

    Piece movedBy(int offset) {
        return new Piece(from + offset, to + offset, sloped);
    }

    /** Joins a piece to the one before it. */
    public static void join(List<Piece> pieces, int k) {
        Piece later = pieces.remove(k);
        Piece earlier = pieces.get(k - 1);
        pieces.set(k - 1, new Piece(earlier.from, later.to, earlier.sloped || later.sloped));
    }
}
