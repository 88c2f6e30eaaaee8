package io.shiftwatch.app.monitor;

import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.OutputFailure;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.report.FleetSection;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.monitor.Alarm;
import io.shiftwatch.engines.monitor.Monitor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a report of many streams beside their printed output, and writes the page at their end. Which streams will
 * alarm is not known ahead, so it outlines the first keys from their start, more coarsely as they grow in number, and
 * later keys from their first alarm. Beyond those outlines it keeps only the alarms and a few labels for each key.
 */
final class FleetPage implements FleetOutput {
    private static final int OUTLINED = 2000;
    private static final int SECTIONS = 50;

    private static final int LISTED = 5000;
    private static final int STRETCHES_IN_ALL = 16_384;
    private static final int FEWEST_STRETCHES = 64;

    private final Report report;
    private final String title;
    private final FleetOutput printed;
    private final Map<String, Notes> streams = new HashMap<>();
    private final Table alarms = new Table()
            .words("Stream")
            .words("Alarm at")
            .numbers("Sample")
            .words("Direction")
            .words("Change began")
            .numbers("Shift");
    private int stretches = STRETCHES_IN_ALL / 2;
    private int outlinedLate;

    /** Takes the input as it was typed: a path, or {@code -}. */
    FleetPage(String page, List<String> words, String input, FleetOutput printed) {
        this.report = new Report(page, words, List.of(input));
        this.title = ReportPage.title(input);
        this.printed = printed;
    }

    @Override
    public MonitorOutput stream(String key) {
        if (stretches > FEWEST_STRETCHES && (streams.size() + 1) * stretches > STRETCHES_IN_ALL) {
            stretches /= 2;
            streams.values()
                    .forEach(notes -> Objects.requireNonNull(notes.picture).shrink(stretches));
        }
        Notes notes = new Notes(key, streams.size() < OUTLINED ? new StreamPicture(stretches) : null);
        streams.put(key, notes);
        return new Both(notes, printed.stream(key));
    }

    @Override
    public void failed(String key, String error) {
        try {
            printed.failed(key, error);
        } catch (OutputFailure failure) {
            if (!failure.isClosedPipe()) {
                throw failure;
            }
        }
    }

    @Override
    public void finish(Fleet fleet) {
        Table refused = new Table().words("Stream").words("Reason");
        List<StreamSection> sections = new ArrayList<>();
        for (Group group : fleet.ranked()) {
            Notes notes = Objects.requireNonNull(streams.get(group.key()));
            if (group.error != null && refused.rows().size() < LISTED) {
                refused.row(List.of(group.key(), group.error));
            }
            if (sections.size() < SECTIONS) {
                group.finished().flatMap(notes::section).ifPresent(sections::add);
            }
        }
        Account account = FleetScreen.account(fleet, LISTED);
        account.list(withoutErrors(account.table()));
        if (sections.size() < streams.size()) {
            account.note("Plotted below: " + sections.size() + " of " + Wording.count(streams.size(), "stream")
                    + ". A page plots at most " + SECTIONS + ", those that alarmed first, and none that failed.");
        }
        if (fleet.failed() > LISTED) {
            account.warn(List.of("Only " + LISTED + " of the streams that failed are listed. --format json has all."));
        }
        account.warn(fleet.warnings());
        account.warn(StreamWarnings.inFull(fleet));
        report.write(new FleetSection(title, account, refused, alarms, sections));
        printed.finish(fleet);
    }

    /** The reasons, in the last column, are too long for a row of figures. The row points to a table of them. */
    private static Table withoutErrors(Table table) {
        Table figures = new Table();
        int last = table.header().size() - 1;
        int columns = table.header().get(last).isEmpty() ? last : last + 1;
        for (int i = 0; i < columns; i++) {
            String name = table.header().get(i);
            figures = table.isNumbers(i) ? figures.numbers(name) : figures.words(name);
        }
        for (List<String> row : table.rows()) {
            List<String> cells = new ArrayList<>(row);
            cells.set(last, row.get(last).isEmpty() ? "" : "see below");
            figures.row(cells.subList(0, columns));
        }
        return figures;
    }

    /** What the page keeps of one stream. */
    private final class Notes implements MonitorOutput {
        private final String key;
        private final Summary summary = new Summary(Integer.MAX_VALUE);
        private final boolean late;
        private @Nullable StreamPicture picture;

        Notes(String key, @Nullable StreamPicture picture) {
            this.key = key;
            this.picture = picture;
            this.late = picture == null;
        }

        @Override
        public void alarm(Alarm alarm) {
            if (picture == null && outlinedLate < SECTIONS) {
                outlinedLate++;
                picture = new StreamPicture(stretches);
            }
            if (picture != null) {
                summary.alarm(alarm);
                picture.alarm(alarm);
            }
            alarms.row(List.of(
                    key,
                    alarm.label(),
                    Long.toString(alarm.index()),
                    MonitorOutput.direction(alarm.direction()),
                    alarm.changeLabel(),
                    Wording.shift(alarm)));
        }

        @Override
        public void sample(SampleBuffer sample, Monitor monitor) {
            summary.sample(sample, monitor);
            if (picture != null) {
                picture.sample(sample, monitor);
            }
        }

        Optional<StreamSection> section(Pass pass) {
            if (picture == null || pass.monitor().samples() == 0) {
                return Optional.empty();
            }
            Account account = summary.account(pass);
            account.warn(pass.warnings());
            if (late) {
                account.note("The plots begin at the first alarm, as they do for every key after the first " + OUTLINED
                        + ".");
            }
            return Optional.of(picture.section(key, account, pass.monitor()));
        }
    }
}
