package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.Objects;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. Text files never load this class or its library. */
final class SheetRows implements RowSource {
    private static final int LAST_ROW = 1 << 24;

    private final String name;
    private @Nullable Path copy;
    private @Nullable ReadableWorkbook workbook;
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
    private SheetFormats formats = new SheetFormats(false);
    private @Nullable Sheet sheet;
    private @Nullable Boolean calculated;
    private @Nullable Row held;
    private String choice = "";
    private long number;

    private SheetRows(String name) {
        this.name = name;
    }

    /** Opens a workbook from its {@code file}, or from {@code input} if it is not in a regular file. */
    static RowSource open(String name, @Nullable Path file, InputStream input, DataOptions options) {
        SheetRows source = new SheetRows(name);
        try (input) {
            Path path = file;
            if (path == null) {
                path = Files.createTempFile("shiftwatch", ".xlsx");
                path.toFile().deleteOnExit();
                source.copy = path;
                WorkbookFile.copy(name, input, path);
            }
            WorkbookFile.check(name, path);
            ReadableWorkbook workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(true, true));
            source.workbook = workbook;
            source.formats = new SheetFormats(workbook.isDate1904());
            SheetChoice chosen = SheetChoice.among(workbook.getSheets().toList(), options);
            source.sheet = chosen.sheet();
            source.choice = chosen.notice();
            source.rows = source.sheet.openStream().iterator();
            return source;
        } catch (IOException | RuntimeException failure) {
            source.close();
            throw source.damaged(failure);
        }
    }

    @Override
    public String choice() {
        return choice;
    }

    /** A workbook leaves its empty rows out; they are put back, because in a lone column they are gaps. */
    @Override
    public @Nullable Row next() {
        try {
            if (held == null && rows.hasNext()) {
                held = convert(rows.next());
            }
        } catch (RuntimeException failure) {
            throw damaged(failure);
        }
        Row row = held;
        if (row != null && ++number < row.number()) {
            return new Row(number);
        }
        held = null;
        return row;
    }

    private Row convert(org.dhatim.fastexcel.reader.Row row) {
        if (row.getCellCount() > ReadLimits.COLUMNS || row.getRowNum() > LAST_ROW) {
            throw new IllegalArgumentException("a cell lies outside the sheet");
        }
        String[] cells = new String[row.getCellCount()];
        double[] stored = new double[cells.length];
        Arrays.fill(stored, Double.NaN);
        for (int i = 0; i < cells.length; i++) {
            Cell cell = row.getCell(i);
            if (cell != null && cell.getValue() instanceof BigDecimal value) {
                double exact = value.doubleValue();
                SheetFormats.Format format = formats.of(cell.getDataFormatId(), cell.getDataFormatString());
                cells[i] = format.show(exact);
                stored[i] = format.isDate() ? Double.NaN : exact;
            } else {
                cells[i] = cell == null ? "" : text(cell);
            }
        }
        return new Row(row.getRowNum(), cells, stored);
    }

    /** An error, or a formula that was saved without its result, is text: as a blank it would pass for a gap. */
    private String text(Cell cell) {
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (cell.getValue() != null) {
            return cell.getText();
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (raw.isEmpty() && cell.getFormula() != null) {
            return cell.getRawValue() != null && isCalculated() ? "" : "=" + cell.getFormula();
        }
        return raw.isEmpty() && cell.getType() == CellType.ERROR ? "#VALUE!" : raw;
    }

    /**
     * Tells whether any formula in the sheet has a result. If so, an empty result is the text "", by which sheets show
     * a missing value. The library gives no other way to tell that from a result that was never computed.
     */
    private boolean isCalculated() {
        if (calculated == null) {
            try (var all = Objects.requireNonNull(sheet).openStream()) {
                calculated = all.flatMap(row -> row.stream())
                        .anyMatch(cell -> cell != null && cell.getFormula() != null && cell.getValue() != null);
            } catch (IOException failure) {
                throw damaged(failure);
            }
        }
        return calculated;
    }

    private ShiftwatchException damaged(Exception failure) {
        return failure instanceof ShiftwatchException refusal
                ? refusal
                : ShiftwatchException.badInput(
                        name + " cannot be read as an .xlsx workbook: it is damaged, cut short or of another kind."
                                + " Save it again as .xlsx or CSV.",
                        failure);
    }

    @Override
    public void close() {
        try {
            if (workbook != null) {
                workbook.close();
            }
            if (copy != null) {
                Files.deleteIfExists(copy);
            }
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
