package io.shiftwatch.app.monitor.view;

import io.shiftwatch.app.monitor.run.Fleet;
import io.shiftwatch.app.monitor.run.MonitorView;
import io.shiftwatch.app.monitor.run.StreamRun;
import io.shiftwatch.app.monitor.run.WatchedStream;
import io.shiftwatch.app.monitor.summary.AutoCommand;
import io.shiftwatch.app.monitor.summary.FleetSummary;
import io.shiftwatch.app.monitor.summary.SharedWarnings;
import io.shiftwatch.app.monitor.summary.StreamSummary;
import io.shiftwatch.app.monitor.summary.Wording;
import io.shiftwatch.app.output.Account;
import io.shiftwatch.app.output.Table;
import io.shiftwatch.app.report.OverviewSection;
import io.shiftwatch.app.report.Report;
import io.shiftwatch.app.report.StreamSection;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.engines.baseline.Baseline;
import io.shiftwatch.engines.monitor.Alarm;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a report, and writes the page at the end. Which streams will alarm is not known ahead, so it outlines the
 * first from their start, more coarsely as they grow in number, and later ones from their first alarm. Beyond those
 * outlines it keeps only a few labels for each stream, and a bounded number of alarms.
 */
public final class PageView implements MonitorView {
    private static final int OUTLINED = 2000;
    private static final int SECTIONS = 50;
    private static final int LISTED = 5000;
    private static final int EVENTS_LISTED = 20;

    /** The alarms that a stream lists, even when the others have taken the page's share. */
    private static final int LISTED_FOR_EACH = 20;

    /** The stretches that the outlines share: enough to zoom into, and few enough to open at once. */
    private static final int STRETCHES_IN_ALL = 16_384;

    private static final int MOST_STRETCHES = 10_000;
    private static final int FEWEST_STRETCHES = 64;

    private final Report report;
    private final String title;
    private final AutoCommand remedy;
    private final List<StreamNotes> streams = new ArrayList<>();
    private final Table keyedAlarms = new Table()
            .words("Stream")
            .words("Alarm at")
            .numbers("Sample")
            .words("Direction")
            .words("Change began")
            .numbers("Shift");
    private int stretches = MOST_STRETCHES;
    private int outlinedLate;
    private long alarms;

    /** What the page keeps of one stream. */
    private static final class StreamNotes {
        final StreamSummary summary = new StreamSummary(LISTED, EVENTS_LISTED);

        @Nullable
        StreamPicture picture;
    }

    /** Takes the page, the command's words, and what messages call the input. */
    public PageView(Report report, List<String> words, String input) {
        this.report = report;
        this.remedy = new AutoCommand(words);
        this.title = new File(input).getName();
    }

    @Override
    public void found(WatchedStream stream) {
        int share = Math.max(FEWEST_STRETCHES, Integer.highestOneBit(STRETCHES_IN_ALL / (streams.size() + 1)));
        if (share < stretches) {
            stretches = share;
            streams.forEach(notes -> Objects.requireNonNull(notes.picture).shrink(share));
        }
        StreamNotes notes = new StreamNotes();
        notes.picture = streams.size() < OUTLINED ? new StreamPicture(stretches) : null;
        streams.add(notes);
    }

    @Override
    public void baseline(StreamRun run, Baseline baseline) {
        StreamPicture picture = streams.get(run.rows().number()).picture;
        if (picture != null) {
            picture.baseline(baseline);
        }
    }

    @Override
    public void sample(StreamRun run, SampleBuffer sample, List<Alarm> begun) {
        StreamNotes notes = streams.get(sample.stream());
        if (!begun.isEmpty() && notes.picture == null && outlinedLate < SECTIONS) {
            outlinedLate++;
            notes.picture = new StreamPicture(stretches);
        }
        alarms += begun.size();
        if (!begun.isEmpty() && alarms > LISTED && run.alarms() > LISTED_FOR_EACH && notes.picture != null) {
            notes.summary.stopListing();
            notes.picture.stopMarking();
        }
        notes.summary.sample(run.monitor(), sample, notes.picture == null ? List.of() : begun);
        if (notes.picture != null) {
            notes.picture.sample(run.monitor(), sample, begun);
        }
        String key = run.rows().key();
        if (key == null || run.isRevised() || alarms > LISTED) {
            return;
        }
        for (Alarm alarm : begun) {
            keyedAlarms.row(List.of(
                    key,
                    alarm.label(),
                    Long.toString(alarm.index()),
                    Wording.direction(alarm),
                    alarm.changeLabel(),
                    Wording.shift(run, alarm)));
        }
    }

    @Override
    public void finish(Fleet fleet) {
        List<StreamSection> sections = fleet.ranked().stream()
                .flatMap(stream -> stream.finished().flatMap(this::section).stream())
                .limit(SECTIONS)
                .toList();
        report.write(title, fleet.only().isPresent() ? null : overview(fleet, sections.size()), sections);
    }

    private Optional<StreamSection> section(StreamRun run) {
        StreamNotes notes = streams.get(run.rows().number());
        String key = run.rows().key();
        if (notes.picture == null || (key != null && run.monitor().samples() == 0)) {
            return Optional.empty();
        }
        Account account = notes.summary.account(run, key == null ? remedy : null, false);
        account.warn(run.warnings());
        if (run.rows().number() >= OUTLINED) {
            account.note(
                    "The plots begin at the first alarm, as they do for every key after the first " + OUTLINED + ".");
        }
        return Optional.of(notes.picture.section(key == null ? title : key, account, notes.summary.events(run), run));
    }

    private OverviewSection overview(Fleet fleet, int plotted) {
        Table refused = new Table().words("Stream").words("Reason");
        fleet.ranked().stream()
                .filter(stream -> stream.error().isPresent())
                .limit(LISTED)
                .forEach(stream ->
                        refused.row(List.of(stream.key(), stream.error().orElseThrow())));
        Account account = FleetSummary.account(fleet, remedy, LISTED);
        account.list(withoutErrors(account.table()));
        if (plotted < streams.size()) {
            account.note("Plotted below: " + plotted + " of " + Wording.count(streams.size(), "stream")
                    + ". A page plots at most " + SECTIONS + ", those that alarmed first, and none that failed.");
        }
        if (fleet.failed() > LISTED) {
            account.warn(List.of("Only " + LISTED + " of the streams that failed are listed. --format json has all."));
        }
        if (alarms > LISTED) {
            account.warn(List.of("Only the first " + LISTED + " alarms are listed. --format json has all."));
        }
        account.warn(fleet.warnings());
        account.warn(SharedWarnings.inFull(fleet));
        return new OverviewSection(account, refused, keyedAlarms);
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
}
