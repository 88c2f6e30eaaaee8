package io.shiftwatch.data.format.text;

import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.option.DataOptions;
import java.util.List;

/** Chooses how a text's lines are split into cells. */
public final class TextTables {
    private TextTables() {}

    /** Returns the rows of a text. */
    public static RowSource open(String name, TextOpening text, DataOptions options, List<String> notices) {
        char delimiter = options.delimiter() != 0 ? options.delimiter() : text.declared();
        if (delimiter == ' '
                || (delimiter == 0 && SpacedColumns.suit(text.asked().toList(), text.delimiter()))) {
            return new AlignedRows(name, text);
        }
        if (delimiter == 0) {
            delimiter = text.delimiter();
            if (delimiter == ','
                    && !hasColumns(options)
                    && text.mayBeDecimalCommas()
                    && (options.decimal() == ',' || text.isOneColumn(name, notices))) {
                delimiter = '\t';
            }
        }
        RowSource rows = new CsvRows(name, text, delimiter, options.isTolerant());
        // A header's row, or a block, says that the user has already found a way through the annotations.
        boolean influx = delimiter == ','
                && options.header() == 0
                && options.range() == null
                && InfluxRows.suit(text.asked().limit(5).toList());
        return influx ? new InfluxRows(rows, notices) : rows;
    }

    /** Tells whether the options show that there is more than one column. */
    static boolean hasColumns(DataOptions options) {
        return options.delimiter() != 0 || options.names().stream().anyMatch(name -> name.matches("[2-9]"));
    }
}
