package io.shiftwatch.data.format;

import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.option.CellRange;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A block of another source's cells. Its rows keep their numbers. */
record RangeRows(RowSource whole, CellRange range) implements RowSource {
    @Override
    public @Nullable Row next() {
        Row row = whole.next();
        while (row != null && row.number() < range.firstRow()) {
            row = whole.next();
        }
        if (row == null || row.number() > range.lastRow()) {
            return null;
        }
        if (row.fault() != null) {
            return row;
        }
        int end = Math.min(range.lastColumn() + 1, row.size());
        return new Row(
                row.number(),
                IntStream.range(range.firstColumn(), end).mapToObj(row::cell).toArray(Cell[]::new));
    }

    @Override
    public boolean isAtHand() {
        return whole.isAtHand();
    }

    @Override
    public FormatTraits traits() {
        return whole.traits();
    }

    @Override
    public List<String> sheets() {
        return whole.sheets();
    }

    @Override
    public void close() {
        whole.close();
    }
}
