package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.LabelTimes;
import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.data.sample.RowSink;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes over the rows that earlier runs have read. They can only stand at the top of the input, which may be the whole
 * grown file, a window that overlaps the last, or new rows alone. What the rows cannot settle is warned of or refused.
 */
final class NewRows implements RowSink {
    /** How far down the last rows are looked for, where labels do not show the way. */
    private static final int SEARCHED = 100_000;

    /** A run of this many different rows does not come again by chance. */
    private static final int CONVINCING = 4;

    private static final String ADVICE = " If the input holds only new rows, give --all-new.";

    /** What the rows that come now are taken for. */
    private enum Stage {
        TOP,
        EARLIER,
        TIED,
        COUNTED,
        OVERLAP,
        NEW
    }

    private final RowSink next;
    private final Position position;
    private final LabelTimes times;
    private final Consumer<String> warnings;
    private final boolean searches;
    private Stage stage;
    private @Nullable OverlapCheck check;

    private @Nullable Overlap overlap;
    private boolean fromStart;
    private boolean known = true;
    private long skipped;
    private long digest;
    private long last;
    private long tied;

    /** The top rows, held until it is clear how many of them end as those already read do. */
    private static final class Overlap {
        final List<ParsedRow> top = new ArrayList<>();
        final List<Long> prints = new ArrayList<>();
        int length;
    }

    /**
     * Starts at the top of the input.
     *
     * @param next takes the new rows, and advances the position
     * @param searches whether rows whose labels have no order may be held while the last rows read are looked for
     */
    NewRows(
            RowSink next,
            Position position,
            LabelTimes times,
            boolean allNew,
            boolean searches,
            Consumer<String> warnings) {
        this.next = next;
        this.times = times;
        this.position = position;
        this.searches = searches;
        this.warnings = warnings;
        this.stage = !allNew && position.rows > 0 ? Stage.TOP : Stage.NEW;
    }

    long skipped() {
        return skipped;
    }

    @Override
    public void take(ParsedRow row) {
        if (stage == Stage.TOP) {
            fromStart = Position.fingerprint(row) == position.first;
            stage = position.isOrdered() ? Stage.EARLIER : fromStart ? Stage.COUNTED : Stage.OVERLAP;
        }
        while (stage != Stage.NEW) {
            if (absorbs(row)) {
                return;
            }
            endStage(false);
        }
        next.take(row);
    }

    @Override
    public void end() {
        while (stage != Stage.NEW) {
            endStage(true);
        }
        next.end();
    }

    /** Skips or holds the row, if it belongs to this stage. */
    private boolean absorbs(ParsedRow row) {
        if (stage == Stage.OVERLAP) {
            return holds(row);
        }
        boolean seen = stage == Stage.EARLIER
                ? isEarlier(row)
                : stage == Stage.TIED ? tied < position.tied && position.isTied(row) : skipped < position.rows;
        if (seen) {
            skipped++;
            tied += stage == Stage.TIED ? 1 : 0;
            last = Position.fingerprint(row);
            digest = Position.chain(digest, last);
            known = known && position.isRecent(last);
            if (!fromStart) {
                check().see(row, last);
            }
        }
        return seen;
    }

    private OverlapCheck check() {
        if (check == null) {
            int[] remembered = position.remembered(RowHistory.ALONE);
            check = new OverlapCheck(remembered, remembered.length == position.rows);
        }
        return check;
    }

    private void endStage(boolean atEnd) {
        Stage over = stage;
        stage = Stage.NEW;
        switch (over) {
            // If an earlier label came first, the rows of the last label are here from their beginning.
            case EARLIER -> stage = skipped == 0 ? Stage.OVERLAP : Stage.TIED;
            case TIED -> checkLabels(atEnd);
            case COUNTED -> checkCount();
            case OVERLAP -> release();
            case TOP, NEW -> {}
        }
    }

    private void checkLabels(boolean atEnd) {
        List<Long> recent = position.recent();
        boolean joins = tied == position.tied && last == recent.get(recent.size() - 1);
        if (fromStart && digest == position.digest) {
            return;
        }
        if (!fromStart && joins) {
            checkOverlap();
            return;
        }
        if (known && atEnd) {
            return;
        }
        if (!fromStart || (tied == 0 && !atEnd)) {
            throw ShiftwatchException.badInput("The input has labels before '" + position.label + "', where the state"
                    + " stopped, but not the row that it stopped at, so its rows may be old or new. Give the whole file,"
                    + " or one that reaches that row." + ADVICE);
        }
        warnings.accept("The rows up to '" + position.label + "' are not all as they were when read (" + position.rows
                + " then, " + skipped + " now). They were passed over. To chart them as they are, start a new state.");
    }

    private void checkOverlap() {
        OverlapCheck overlapped = check();
        check = null;
        String found = overlapped.strangers() + " of the " + skipped + " rows up to '" + position.label
                + "', where the state stopped, "
                + (overlapped.strangers() == 1
                        ? "was never read as it is now: "
                        : "were never read as they are now, from ")
                + overlapped.firstStranger() + ".";
        if (overlapped.isAnotherStretch()) {
            throw ShiftwatchException.badInput(
                    found + " The clock may have gone back. If old rows were changed, give the whole file." + ADVICE);
        }
        if (overlapped.strangers() > 0) {
            warnings.accept(found + " A late or changed row is passed over. To chart it, start a new state.");
        }
    }

    private boolean isEarlier(ParsedRow row) {

        return row.label().isBlank()
                ? skipped > 0
                : position.isEarlier(row.label().strip(), times);
    }

    private void checkCount() {
        if (digest != position.digest) {
            throw ShiftwatchException.badInput("The input begins as the " + position.rows + " rows already read did,"
                    + " but then differs, and its labels have no order in time to show which rows are new. If old rows"
                    + " were changed, start a new state." + ADVICE);
        }
        warnIfUnsure();
    }

    /** Holds a top row that could be an old one. Under ordered labels, only those of the last label could. */
    private boolean holds(ParsedRow row) {
        if (overlap == null) {
            overlap = new Overlap();
        }
        boolean ordered = position.isOrdered();
        if (overlap.top.size() >= Math.min(SEARCHED, ordered ? position.tied : position.rows)
                || (ordered ? !position.isTied(row) : !searches)) {
            return false;
        }
        List<Long> recent = position.recent();
        overlap.top.add(row);
        overlap.prints.add(Position.fingerprint(row));
        int end = overlap.prints.size();
        int length = Math.min(end, recent.size());
        if (overlap.prints.subList(end - length, end).equals(recent.subList(recent.size() - length, recent.size()))) {
            if (overlap.length >= recent.size()) {
                throw ShiftwatchException.badInput("The last rows read stand more than once in the input, so its"
                        + " new rows cannot be told. Give each row its own time." + ADVICE);
            }
            overlap.length = end;
        }
        return true;
    }

    private void release() {
        Overlap found = overlap == null ? new Overlap() : overlap;
        overlap = null;
        skipped = found.length;
        if (skipped > 0) {
            warnIfUnsure();
        } else if (!position.isOrdered()) {
            warnings.accept("The labels have no order in time, and the input does not hold the last rows read, so all"
                    + " its rows were taken to be new." + ADVICE);
        } else if (found.prints.stream().anyMatch(position::isRecent)) {
            warnings.accept("Some rows labelled '" + position.label + "' equal rows already read, but do not end as"
                    + " those did, so they were taken to be new." + ADVICE);
        }
        found.top.subList(found.length, found.top.size()).forEach(next::take);
    }

    private void warnIfUnsure() {
        long different = position.recent().stream()
                .skip(Math.max(0, position.recent().size() - skipped))
                .distinct()
                .count();
        if (different < CONVINCING) {
            warnings.accept("The input's first " + (skipped == 1 ? "row repeats" : skipped + " rows repeat")
                    + " the label and value of the last read, up to '" + position.label + "', and "
                    + (skipped == 1 ? "was" : "were") + " passed over, though new rows could look the same." + ADVICE);
        }
    }
}
