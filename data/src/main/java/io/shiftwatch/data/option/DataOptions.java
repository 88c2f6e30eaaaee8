package io.shiftwatch.data.option;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user has said about the data, checked. Null, or 0, leaves a matter to be found from the file. Immutable. */
public final class DataOptions implements Serializable {
    /** The {@link #header()} of a table that has none. */
    public static final long NO_HEADER = -1;

    private static final long serialVersionUID = 1;
    private static final List<Flag> NAMING = List.of(
            DataFlags.COLUMN,
            DataFlags.VARIABLES,
            DataFlags.TIME,
            DataFlags.SUBGROUP,
            DataFlags.EXPOSURE,
            DataFlags.EXOGENOUS,
            DataFlags.GROUP_BY);

    private static final List<Flag> NOT_OF_VECTORS = List.of(
            DataFlags.COLUMN,
            DataFlags.SUBGROUP,
            DataFlags.SUBGROUP_SIZE,
            DataFlags.EXPOSURE,
            DataFlags.EXOGENOUS,
            DataFlags.FILL);

    private final FlagValues flags;
    private final int subgroupSize;
    private final @Nullable String encoding;
    private final char delimiter;
    private final char decimal;
    private final long header;
    private final @Nullable DateOrder dateOrder;
    private final RowOrder order;
    private final @Nullable CellRange range;
    private final @Nullable CensoredRule censored;
    private final @Nullable RowInterval every;
    private final boolean fillsZeros;
    private final boolean tolerant;

    private DataOptions(FlagValues flags, boolean tolerant) {
        this.tolerant = tolerant;
        this.flags = flags;
        checkVariables(flags);
        this.subgroupSize = readSubgroupSize(flags);
        this.encoding =
                flags.text(DataFlags.ENCODING).map(DataOptions::readEncoding).orElse(null);
        this.delimiter =
                flags.text(DataFlags.DELIMITER).map(DataOptions::readDelimiter).orElse('\0');
        this.decimal =
                flags.text(DataFlags.DECIMAL).map(DataOptions::readDecimal).orElse('\0');
        this.header = flags.text(DataFlags.HEADER).map(DataOptions::readHeader).orElse(0L);
        this.dateOrder =
                flags.text(DataFlags.DATE_ORDER).map(DataOptions::readDateOrder).orElse(null);
        this.order = flags.text(DataFlags.ORDER).map(DataOptions::readOrder).orElse(RowOrder.AUTO);
        this.range = flags.text(DataFlags.RANGE).map(CellRange::parse).orElse(null);
        this.censored =
                flags.text(DataFlags.CENSORED).map(DataOptions::readCensored).orElse(null);
        this.every = flags.text(DataFlags.EVERY).map(RowInterval::parse).orElse(null);
        this.fillsZeros = flags.text(DataFlags.FILL).map(DataOptions::readFill).orElse(false);
    }

    /** Reads those of the flags that are {@link DataFlags}, and refuses a value that cannot be meant. */
    public static DataOptions of(FlagValues flags) {
        return new DataOptions(flags, false);
    }

    /** Returns these options for a reader that goes on after a bad row: each line is a row, and any byte is some text. */
    public DataOptions tolerant() {
        return new DataOptions(flags, true);
    }

    /** Tells whether these are {@link #tolerant()}. */
    public boolean isTolerant() {
        return tolerant;
    }

    /** Returns the flags that these were read from. */
    public FlagValues flags() {
        return flags;
    }

    /** Returns every column name that may be meant: each flag's whole text, and its parts. */
    public List<String> names() {
        return NAMING.stream()
                .flatMap(flag -> flags.text(flag).stream()
                        .flatMap(whole -> Stream.concat(
                                Stream.of(whole),
                                flag.isSplit() ? flags.list(flag).stream() : Stream.of(whole.split(",")))))
                .distinct()
                .toList();
    }

    /** Tells whether a column of exposures is named. */
    public boolean hasExposure() {
        return flags.has(DataFlags.EXPOSURE);
    }

    /** Tells whether a column of keys is named. */
    public boolean isGrouped() {
        return flags.has(DataFlags.GROUP_BY);
    }

    /** Returns the number of rows that make a sample, or 0 if a column names the subgroups. */
    public int rowsEach() {
        return flags.has(DataFlags.SUBGROUP) ? 0 : subgroupSize;
    }

    /** Returns the name of a workbook's sheet. */
    public @Nullable String sheet() {
        return flags.text(DataFlags.SHEET).orElse(null);
    }

    /** Returns the encoding of a text without a byte order mark. */
    public @Nullable Charset encoding() {
        return encoding == null ? null : Charset.forName(encoding);
    }

    /** Returns what separates the cells of a text. */
    public char delimiter() {
        return delimiter;
    }

    /** Returns the decimal mark. */
    public char decimal() {
        return decimal;
    }

    /** Returns the number of the header's row, or {@link #NO_HEADER}. */
    public long header() {
        return header;
    }

    /** Returns how dates are written. */
    public @Nullable DateOrder dateOrder() {
        return dateOrder;
    }

    /** Returns how the rows run. */
    public RowOrder order() {
        return order;
    }

    /** Returns the only block that is to be read. */
    public @Nullable CellRange range() {
        return range;
    }

    /** Returns what a value below a detection limit counts as. */
    public @Nullable CensoredRule censored() {
        return censored;
    }

    /** Returns the time from row to row. */
    public @Nullable RowInterval every() {
        return every;
    }

    /** Tells whether a period without a row counts as 0. */
    public boolean fillsZeros() {
        return fillsZeros;
    }

    /** Returns the labels that the command's other flags name, which must keep their meaning. */
    public List<String> labelsInUse() {
        return flags.list(new Flag("exclude", Flag.Kind.LIST, "", ""));
    }

    private static CensoredRule readCensored(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "limit" -> CensoredRule.LIMIT;
            case "half" -> CensoredRule.HALF;
            case "zero" -> CensoredRule.ZERO;
            default -> throw Names.unknown("--censored", name, List.of("limit", "half", "zero"));
        };
    }

    private static boolean readFill(String name) {
        if (!name.equalsIgnoreCase("zero") && !name.equals("0")) {
            throw Names.unknown("--fill", name, List.of("zero"));
        }
        return true;
    }

    private static int readSubgroupSize(FlagValues flags) {
        int size = flags.count(DataFlags.SUBGROUP_SIZE).orElse(1);
        if (flags.has(DataFlags.SUBGROUP) && flags.has(DataFlags.SUBGROUP_SIZE)) {
            throw ShiftwatchException.badInput("Give either --subgroup or --subgroup-size, not both.");
        }
        if (size < 1 || size > ReadLimits.SUBGROUP) {
            throw ShiftwatchException.badInput(
                    "--subgroup-size must be from 1 to " + ReadLimits.SUBGROUP + ", not " + size + ".");
        }
        return size;
    }

    private static void checkVariables(FlagValues flags) {
        for (Flag other : NOT_OF_VECTORS) {
            if (flags.has(DataFlags.VARIABLES) && flags.has(other)) {
                throw ShiftwatchException.badInput("--variables makes each row one sample of those columns, so " + other
                        + " has no meaning beside it. Leave out one or the other.");
            }
        }
    }

    private static String readEncoding(String name) {
        try {
            return Charset.forName(name).name();
        } catch (IllegalArgumentException unknown) {
            throw ShiftwatchException.badInput(
                    "Unknown --encoding " + Names.quote(name) + ". Give one such as utf-8, utf-16le or windows-1252.",
                    unknown);
        }
    }

    private static char readDelimiter(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> ',';
            case "semicolon", ";" -> ';';
            case "tab", "\t", "\\t" -> '\t';
            case "bar", "|" -> '|';
            case "space", " " -> ' ';
            default -> throw Names.unknown("--delimiter", name, List.of("comma", "semicolon", "tab", "bar", "space"));
        };
    }

    private static char readDecimal(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "dot", "." -> '.';
            case "comma", "," -> ',';
            default -> throw Names.unknown("--decimal", name, List.of("point", "comma"));
        };
    }

    private static long readHeader(String row) {
        if (row.equalsIgnoreCase("none") || row.equals("0")) {
            return NO_HEADER;
        }
        if (!row.matches("[1-9][0-9]{0,8}")) {
            throw ShiftwatchException.badInput(
                    "--header takes the number of a row, or none, not " + Names.quote(row) + ".");
        }
        return Long.parseLong(row);
    }

    private static DateOrder readDateOrder(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "dmy" -> DateOrder.DMY;
            case "mdy" -> DateOrder.MDY;
            case "ymd" -> DateOrder.YMD;
            default -> throw Names.unknown("--date-order", name, List.of("dmy", "mdy", "ymd"));
        };
    }

    private static RowOrder readOrder(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "auto" -> RowOrder.AUTO;
            case "oldest-first" -> RowOrder.OLDEST_FIRST;
            case "newest-first" -> RowOrder.NEWEST_FIRST;
            case "sort" -> RowOrder.SORT;
            default -> throw Names.unknown("--order", name, List.of("auto", "oldest-first", "newest-first", "sort"));
        };
    }
}
