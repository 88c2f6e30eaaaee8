package io.shiftwatch.data.format.workbook;

import io.shiftwatch.api.Progress;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.FormatTraits;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.RowSource;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. Text files never load this class or its library. */
public final class SheetRows implements RowSource {
    private static final int LAST_ROW = 1 << 24;
    private static final int ROWS_A_REPORT = 1024;

    private final String name;
    private final Progress progress;
    private final List<Path> copies = new ArrayList<>();
    private @Nullable ReadableWorkbook workbook;
    private Iterator<org.dhatim.fastexcel.reader.Row> rows = Collections.emptyIterator();
    private SheetFormats formats = new SheetFormats(false);
    private @Nullable Sheet sheet;
    private @Nullable Boolean calculated;
    private @Nullable Row held;
    private String choice = "";
    private long number;

    private int taken;
    private int mostRows;

    private SheetRows(String name, Progress progress) {
        this.progress = progress;
        this.name = name;
    }

    /** Opens a workbook from its {@code file}, or from {@code input} if it is not in a regular file. */
    public static RowSource open(
            String name, @Nullable Path file, InputStream input, DataOptions options, Progress progress) {
        SheetRows source = new SheetRows(name, progress);
        try (input) {
            Path path = file;
            if (path == null) {
                path = source.temporaryFile();
                WorkbookFile.copy(name, input, path);
            }
            WorkbookFile.Features features = WorkbookFile.check(name, path);
            source.mostRows = features.mostRows();
            if (features.needsRewriting()) {
                Path original = path;
                path = source.temporaryFile();
                WorkbookRewriter.rewrite(original, path);
            }
            ReadableWorkbook workbook =
                    new ReadableWorkbook(path.toFile(), new ReadingOptions(features.styled(), true));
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

    private void endProgress() {
        if (taken >= ROWS_A_REPORT) {
            progress.report(DataSource.READING, mostRows, mostRows);
        }
        taken = 0;
    }

    private Path temporaryFile() throws IOException {
        Path path = Files.createTempFile("shiftwatch", ".xlsx");
        path.toFile().deleteOnExit();
        copies.add(path);
        return path;
    }

    @Override
    public FormatTraits traits() {
        return FormatTraits.plain("workbook", '\0', choice);
    }

    @Override
    public List<String> sheets() {
        return Stream.concat(Stream.of(sheet), Objects.requireNonNull(workbook).getSheets())
                .map(Sheet::getName)
                .distinct()
                .toList();
    }

    /** A workbook leaves its empty rows out; they are put back, because in a lone column they are gaps. */
    @Override
    public @Nullable Row next() {
        try {
            if (held == null && rows.hasNext()) {
                held = convert(rows.next());
                if (++taken % ROWS_A_REPORT == 0 && taken < mostRows) {
                    progress.report(DataSource.READING, taken, mostRows);
                }
            } else if (held == null) {
                endProgress();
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
        Cell[] cells = new Cell[row.getCellCount()];
        Arrays.setAll(cells, i -> convert(row.getCell(i)));
        return new Row(row.getRowNum(), cells);
    }

    private Cell convert(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return GapCell.BLANK;
        }
        if (cell.getValue() instanceof BigDecimal value) {
            return format(cell).cell(value.doubleValue());
        }
        String text = text(cell);
        return text.startsWith(WorkbookRewriter.ISO_DATE)
                ? formats.ofIso(text.substring(1), format(cell))
                : new TextCell(text);
    }

    private SheetFormats.Format format(org.dhatim.fastexcel.reader.Cell cell) {
        return formats.of(cell.getDataFormatId(), cell.getDataFormatString());
    }

    /** An error, or a formula that was saved without its result, is text: as a blank it would pass for a gap. */
    private String text(org.dhatim.fastexcel.reader.Cell cell) {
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
        endProgress();
        try {
            if (workbook != null) {
                workbook.close();
            }
            for (Path copy : copies) {
                Files.deleteIfExists(copy);
            }
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
