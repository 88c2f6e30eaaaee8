package io.shiftwatch.data.cell;

/**
 * What a format knows about its table, beyond the cells.
 *
 * @param name what the format is called
 * @param delimiter what separates the cells, or 0 if the format keeps them apart itself
 * @param choice says which of the file's tables this is and how to choose another, or is empty if there was no choice
 * @param named whether the first row is sure to be the names, and the second data
 * @param time the name of the labels' column, or a blank if the format does not fix it
 * @param value the same for the values
 * @param series the same for a column that tells the file's series apart
 */
public record FormatTraits(
        String name, char delimiter, String choice, boolean named, String time, String value, String series) {
    /** Describes a format that leaves the header and the columns to be found. */
    public static FormatTraits plain(String name, char delimiter, String choice) {
        return new FormatTraits(name, delimiter, choice, false, "", "", "");
    }
}
