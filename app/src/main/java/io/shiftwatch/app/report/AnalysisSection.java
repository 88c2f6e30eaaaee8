package io.shiftwatch.app.report;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The page of an analysis.
 *
 * @param overview the account of all the series, or null if there is one
 * @param unshown the number of series that have no part
 */
public record AnalysisSection(
        String title, @Nullable Account overview, boolean changed, int unshown, List<Part> parts) {
    /**
     * One series.
     *
     * @param gist what happened to it, in a few words
     * @param json what its plots show
     * @param charts the names of its classic charts
     * @param stretch the number of samples of which the plots keep the extremes
     * @param next the sentence that introduces the monitor's command
     */
    public record Part(
            String name,
            String gist,
            boolean changed,
            Account account,
            String json,
            List<String> charts,
            int stretch,
            String confidence,
            Table changes,
            Table stages,
            Table signals,
            Table capability,
            boolean hasHistogram,
            String next,
            @Nullable String monitor) {}

    /** Returns the class of a verdict, which sets the colour of its rule. */
    static String kind(boolean changed, Account account) {
        return changed ? "alarm" : account.warnings().isEmpty() ? "quiet" : "plain";
    }
}
