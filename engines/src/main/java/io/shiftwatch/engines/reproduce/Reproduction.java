package io.shiftwatch.engines.reproduce;

import io.shiftwatch.api.PublishedTable;
import java.util.List;

/** A published table with every cell recomputed. */
public final class Reproduction {
    private final PublishedTable table;
    private final List<CheckedCell> cells;

    Reproduction(PublishedTable table, List<CheckedCell> cells) {
        this.table = table;
        this.cells = List.copyOf(cells);
    }

    /** Returns the table, with its source and notes. */
    public PublishedTable table() {
        return table;
    }

    /** Returns the cells, in the table's order. */
    public List<CheckedCell> cells() {
        return cells;
    }

    /** Returns the number of cells with a verdict. */
    public long count(Verdict verdict) {
        return cells.stream().filter(cell -> cell.verdict() == verdict).count();
    }
}
