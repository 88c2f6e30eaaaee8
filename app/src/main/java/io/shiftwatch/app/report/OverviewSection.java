package io.shiftwatch.app.report;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;

/**
 * The top of a page of many streams. Each table's first column is the key.
 *
 * @param account the verdict on all the streams; its table has a row for each stream listed, and its notes follow that
 * @param refused the keys that could not be watched, each with its reason
 * @param alarms the alarms of all the streams
 */
public record OverviewSection(Account account, Table refused, Table alarms) {
    String kind() {
        return !alarms.rows().isEmpty()
                ? "alarm"
                : account.warnings().isEmpty() && refused.rows().isEmpty() ? "quiet" : "plain";
    }
}
