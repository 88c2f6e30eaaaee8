package io.shiftwatch.data.format.text;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of text whose cells have spaces between them. */
final class AlignedRows implements RowSource {
    private final String name;
    private final PlainLines lines;
    private final SpacedColumns columns;
    private final long lastAtHand;
    private boolean inTable;

    AlignedRows(String name, TextOpening text) {
        this.name = name;
        this.lines = new PlainLines(text, ' ');
        this.columns = new SpacedColumns(text.asked().toList());
        this.lastAtHand = text.lastLineAtHand(' ');
    }

    @Override
    public @Nullable Row next() {
        String line;
        try {
            line = lines.wholeLine();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
        if (line == null) {
            return null;
        }
        String place = name + ", row " + lines.lines();
        if (line.length() > ReadLimits.LINE) {
            throw ShiftwatchException.badInput(place + " is longer than " + ReadLimits.LINE
                    + " characters, which is the limit. Put samples in rows.");
        }
        List<String> cells = columns.cells(line);
        if (cells == null) {
            return inTable
                    ? Row.faulty(
                            lines.lines(),
                            line,
                            place
                                    + " has too few cells, and its spaces do not show which are missing. Write NA for each.")
                    : new Row(lines.lines(), new TextCell(line));
        }
        if (cells.size() > ReadLimits.COLUMNS) {
            throw ShiftwatchException.badInput(place + " has more than " + ReadLimits.COLUMNS
                    + " columns, which is the limit. Put samples in rows.");
        }
        inTable = inTable || (cells.size() == columns.width() && cells.stream().anyMatch(TextOpening::isAmount));
        return Row.ofTexts(lines.lines(), cells);
    }

    @Override
    public boolean isAtHand() {
        return lines.lines() < lastAtHand;
    }

    @Override
    public FormatTraits traits() {
        return FormatTraits.plain("text", ' ', "");
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
