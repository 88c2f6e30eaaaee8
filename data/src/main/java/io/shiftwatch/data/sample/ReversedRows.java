package io.shiftwatch.data.sample;

import io.shiftwatch.data.cell.Row;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows from the last to the first. */
final class ReversedRows implements Supplier<@Nullable Row> {
    private final RowSpool spool;
    private List<Row> block = List.of();
    private int blocksLeft;

    /** Takes all the rows, which wait in the spool. */
    ReversedRows(Supplier<@Nullable Row> rows, RowSpool spool) {
        this.spool = spool;
        for (Row row = rows.get(); row != null; row = rows.get()) {
            spool.add(row);
        }
        this.blocksLeft = spool.endBlock();
    }

    @Override
    public @Nullable Row get() {
        if (block.isEmpty() && blocksLeft > 0) {
            block = spool.block(--blocksLeft);
        }
        return block.isEmpty() ? null : block.remove(block.size() - 1);
    }
}
