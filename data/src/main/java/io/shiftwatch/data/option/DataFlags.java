package io.shiftwatch.data.option;

import io.shiftwatch.api.flag.Flag;
import java.util.List;

/** The flags that say which cells of a file are the samples, and how the file is written. {@link DataOptions#of} reads them. */
public final class DataFlags {
    public static final Flag COLUMN = new Flag(
            "column",
            Flag.Kind.NAMES,
            "NAME,...",
            "The values (default: the one column of numbers). Several names make each row a subgroup.");

    public static final Flag VARIABLES = new Flag(
            "variables",
            Flag.Kind.NAMES,
            "NAME,...",
            "Watch these columns together, as one vector, with mewma (the default), t2 or mcusum.");
    public static final Flag TIME = new Flag(
            "time",
            Flag.Kind.NAMES,
            "NAME,...",
            "Their labels (default: the column that looks like time). Several are joined.");
    public static final Flag SUBGROUP =
            text("subgroup", "NAME", "Make one sample of neighbouring rows that agree in this column.");
    public static final Flag SUBGROUP_SIZE =
            new Flag("subgroup-size", Flag.Kind.COUNT, "N", "Make one sample of every N rows.");
    public static final Flag EXPOSURE = text(
            "exposure",
            "NAME",
            "For counts, the column with the area, time or number of units that each count covers.");
    public static final Flag EXOGENOUS = new Flag(
            "exogenous", Flag.Kind.NAMES, "NAME,...", "For --process max, the columns of its explanatory variables.");
    public static final Flag GROUP_BY = text(
            "group-by", "NAME", "Watch a stream for each key in this column, with a baseline and a chart of its own.");
    public static final Flag SHEET = text(
            "sheet", "NAME", "The sheet of a workbook (default: the first with numbers, and with the columns named).");
    public static final Flag HEADER = text("header", "ROW|none", "The row of column names (default: found).");
    public static final Flag ENCODING =
            text("encoding", "NAME", "Such as windows-1250 (default: UTF-8, UTF-16 or Windows-1252, as found).");
    public static final Flag DELIMITER =
            text("delimiter", "MARK", "Between cells: comma, semicolon, tab, bar or space (default: found).");
    public static final Flag DECIMAL = text("decimal", "MARK", "The decimal mark: point or comma (default: found).");
    public static final Flag DATE_ORDER =
            text("date-order", "ORDER", "How to read 01/02/03: dmy, mdy or ymd (default: found).");
    public static final Flag ORDER = text(
            "order",
            "ORDER",
            "How the rows run: oldest-first, newest-first, or sort to put them in order (default: found).");
    public static final Flag RANGE = text("range", "CELLS", "Read only this block of the sheet, such as A4:F200.");
    public static final Flag MISSING =
            new Flag("missing", Flag.Kind.LIST, "TEXT", "Codes for a missing value, such as -999.");
    public static final Flag CENSORED =
            text("censored", "RULE", "What a value such as <0.5 counts as: limit, half or zero.");
    public static final Flag FILL = text("fill", "zero", "Count a period that has no row as 0.");
    public static final Flag EVERY =
            text("every", "PERIOD", "The time from row to row, such as 15min, day, workday or month (default: found).");
    public static final Flag UNIT = text(
            "unit", "UNIT", "Convert values that are written with units to this one, such as ms (default: found).");
    public static final Flag SHOW_LAYOUT =
            Flag.toggle("show-layout", "Say what the file's rows and columns were taken to mean.");

    /** In the order of the help. */
    public static final List<Flag> ALL = List.of(
            COLUMN,
            VARIABLES,
            TIME,
            SUBGROUP,
            SUBGROUP_SIZE,
            EXPOSURE,
            EXOGENOUS,
            GROUP_BY,
            SHEET,
            HEADER,
            ENCODING,
            DELIMITER,
            DECIMAL,
            DATE_ORDER,
            ORDER,
            RANGE,
            MISSING,
            CENSORED,
            FILL,
            EVERY,
            UNIT,
            SHOW_LAYOUT);

    private DataFlags() {}

    private static Flag text(String name, String label, String help) {
        return new Flag(name, Flag.Kind.TEXT, label, help);
    }
}
