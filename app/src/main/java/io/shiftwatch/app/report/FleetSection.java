package io.shiftwatch.app.report;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.output.Text;
import java.util.List;

/**
 * A page of many streams: an overview, and then some of the streams in full. Each table's first column is the key.
 *
 * @param account the verdict on all the streams; its table has a row for each stream listed, and its notes follow that
 * @param refused the keys that could not be watched, each with its reason
 * @param alarms every alarm
 * @param streams the streams that get a section, each titled with its key
 */
public record FleetSection(String title, Account account, Table refused, Table alarms, List<StreamSection> streams) {
    @Override
    public String title() {
        return Text.printable(title);
    }

    String kind() {
        return !alarms.rows().isEmpty()
                ? "alarm"
                : account.warnings().isEmpty() && refused.rows().isEmpty() ? "quiet" : "plain";
    }

    /** Returns, as JSON, the rows that follow those shown at first. */
    static String laterRows(Table table, int shown) {
        List<List<String>> rows = table.rows();
        return new Json().put("rows", rows.subList(shown, rows.size())).toLine();
    }
}
