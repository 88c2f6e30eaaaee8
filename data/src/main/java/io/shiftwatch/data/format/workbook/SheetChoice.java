package io.shiftwatch.data.format.workbook;

import io.shiftwatch.api.Names;
import io.shiftwatch.data.cell.CellText;
import io.shiftwatch.data.cell.NumberText;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.DataOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * The sheet of a workbook that is read.
 *
 * @param notice names the others that might have been meant, or is empty
 */
record SheetChoice(Sheet sheet, String notice) {
    private static final int ROWS_ASKED = 100;

    /** Takes the sheet that is named; or the first visible one with numbers, and with the columns named if any has them. */
    static SheetChoice among(List<Sheet> sheets, DataOptions options) throws IOException {
        if (options.sheet() != null) {
            return new SheetChoice(named(sheets, options.sheet()), "");
        }
        List<String> wanted = options.names();
        List<Sheet> numeric = new ArrayList<>();
        Sheet best = sheets.get(0);
        long mostNames = -1;
        for (Sheet sheet : sheets) {
            List<String> texts = sheet.getVisibility() == SheetVisibility.VISIBLE ? topTexts(sheet) : List.of();
            if (texts.stream().anyMatch(NumberText::isNumber)) {
                numeric.add(sheet);
                long names = wanted.stream()
                        .filter(name -> new TextCell(name).isWords()
                                && texts.stream().anyMatch(text -> CellText.isSameName(name, text)))
                        .count();
                if (names > mostNames) {
                    mostNames = names;
                    best = sheet;
                }
            }
        }
        if (numeric.isEmpty()) {
            best = firstWithMeasures(sheets);
        }
        numeric.remove(best);
        return new SheetChoice(
                best,
                numeric.isEmpty()
                        ? ""
                        : "Read sheet " + Names.quote(best.getName()) + ". There are also numbers in "
                                + numeric.stream()
                                        .map(sheet -> Names.quote(sheet.getName()))
                                        .collect(Collectors.joining(", "))
                                + ": choose with --sheet.");
    }

    private static Sheet named(List<Sheet> sheets, String wanted) {
        return sheets.stream()
                .filter(sheet -> CellText.isSameName(sheet.getName(), wanted))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "sheet", wanted, sheets.stream().map(Sheet::getName).toList()));
    }

    private static Sheet firstWithMeasures(List<Sheet> sheets) throws IOException {
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE
                    && topTexts(sheet).stream().anyMatch(text -> new TextCell(text).isMeasure())) {
                return sheet;
            }
        }
        return sheets.get(0);
    }

    private static List<String> topTexts(Sheet sheet) throws IOException {
        try (var rows = sheet.openStream()) {
            return rows.limit(ROWS_ASKED)
                    .flatMap(row -> row.stream())
                    .filter(Objects::nonNull)
                    .map(Cell::getText)
                    .toList();
        }
    }
}
