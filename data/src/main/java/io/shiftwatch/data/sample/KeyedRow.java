package io.shiftwatch.data.sample;

import org.jspecify.annotations.Nullable;

/**
 * One row of a {@link RowReader}.
 *
 * @param key its stream's name, which is blank if it has none or its cells cannot be told apart
 * @param cells what samples are made from; a row with a fault has no numbers
 * @param date its cell in the column that shows the rows' order, which may be the label's
 * @param fault why it cannot be read, in whole sentences that say where it stands
 */
public record KeyedRow(
        String key, ParsedRow cells, String date, @Nullable String fault) {}
