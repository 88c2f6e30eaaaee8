package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;


/** The options that say which cells of a file are the samples, and how the file is written. */
public final class DataOptions {
    @Option(
            names = "--column",
            paramLabel = "NAME,...",
            description = "The values (default: the one column of numbers). Several names make each row a subgroup.")
    @Nullable
    String column;

    @Option(
            names = "--time",
            paramLabel = "NAME",
            description = "Their labels (default: the column that looks like time).")
    @Nullable
    String time;

    @Option(
            names = "--subgroup",
            paramLabel = "NAME",
            description = "Make one sample of neighbouring rows that agree in this column.")
    @Nullable
    String subgroup;

    @Option(names = "--subgroup-size", paramLabel = "N", description = "Make one sample of every N rows.")
    @Nullable
    Integer subgroupSize;

    @Option(
            names = "--exposure",
            paramLabel = "NAME",
            description = "For counts, the column with the area, time or number of units that each count covers.")
    @Nullable
    String exposure;

    @Option(
            names = "--exogenous",
            paramLabel = "NAME,...",
            description = "For --process max, the columns of its explanatory variables.")
    @Nullable
    String exogenous;

    /** Tells whether a sample may hold several values. A lone column whose name has a comma also answers yes. */
    public boolean mayHaveSubgroups() {
        return subgroup != null || subgroupSize != null || (column != null && column.contains(","));
    }

    /** Tells whether a column of exposures is named. */
    public boolean hasExposure() {
        return exposure != null;
    }

    /** Tells whether explanatory columns are named. */
    public boolean hasExogenous() {
        return exogenous != null;
    }

    void check() {
        if (subgroup != null && subgroupSize != null) {
            throw ShiftwatchException.badInput("Give either --subgroup or --subgroup-size, not both.");
        }
        if (subgroupSize != null && (subgroupSize < 1 || subgroupSize > Limits.SUBGROUP)) {
            throw ShiftwatchException.badInput(
                    "--subgroup-size must be from 1 to " + Limits.SUBGROUP + ", not " + subgroupSize + ".");
        }
    }
}
