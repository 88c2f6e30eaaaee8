package io.shiftwatch.app.state;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.input.Entries;
import io.shiftwatch.app.input.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Passes over the rows that earlier runs have read. They can only stand at the top of the input, which may be the whole
 * grown file, a window that overlaps the last, or new rows alone. What the rows cannot settle is warned of or refused.
 */
final class NewRows implements Entries {
    /** How far down the last rows are looked for, where labels do not show the way. */
    private static final int SEARCHED = 100_000;

    /** A run of this many different rows does not come again by chance. */
    private static final int CONVINCING = 4;

    private static final String ADVICE = " If the input holds only new rows, give --all-new.";

    private final Entries input;
    private final Position position;
    private final Consumer<String> warnings;
    private final Deque<Entry> ahead = new ArrayDeque<>();
    private boolean searching;
    private long skipped;

    NewRows(Entries input, Position position, boolean allNew, Consumer<String> warnings) {
        this.input = input;
        this.position = position;
        this.warnings = warnings;
        this.searching = !allNew && position.rows > 0;
    }

    long skipped() {
        return skipped;
    }

    @Override
    public @Nullable Entry next() {
        if (searching) {
            searching = false;
            skipSeen();
        }
        Entry row = ahead.isEmpty() ? input.next() : ahead.remove();
        if (row != null) {
            position.advance(row);
        }
        return row;
    }

    private @Nullable Entry peek() {
        if (ahead.isEmpty()) {
            Optional.ofNullable(input.next()).ifPresent(ahead::add);
        }
        return ahead.peek();
    }

    private long skip() {
        skipped++;
        return Position.fingerprint(ahead.remove());
    }

    private void skipSeen() {
        Entry top = peek();
        if (top == null) {
            return;
        }
        boolean fromStart = Position.fingerprint(top) == position.first;
        if (position.isOrdered()) {
            byLabel(fromStart);
        } else if (fromStart) {
            byCount();
        } else if (!byOverlap(position.rows, row -> true)) {
            warnings.accept("The labels have no order in time, and the input does not hold the last rows read, so all"
                    + " its rows were taken to be new." + ADVICE);
        }
    }

    private void byLabel(boolean fromStart) {
        Predicate<String> earlier = position.earlier();
        long digest = 0;
        long last = 0;
        boolean known = true;
        for (Entry row = peek(); row != null && isEarlier(row, earlier); row = peek()) {
            last = skip();
            digest = Position.chain(digest, last);
            known &= position.recent.contains(last);
        }
        if (skipped == 0) {
            byOverlap(position.tied, position::isTied);
            return;
        }
        // An earlier label came first, so the rows of the last label are here from their beginning.
        long tied = 0;
        for (Entry row = peek(); row != null && tied < position.tied && position.isTied(row); row = peek()) {
            last = skip();
            digest = Position.chain(digest, last);
            known &= position.recent.contains(last);
            tied++;
        }
        boolean joins = tied == position.tied && last == position.recent.getLast();
        if (fromStart ? digest == position.digest : joins) {
            return;
        }
        if (known && peek() == null) {
            return;
        }
        if (!fromStart || (tied == 0 && peek() != null)) {
            throw ShiftwatchException.badInput("The input has labels before '" + position.label + "', where the state"
                    + " stopped, but not the row that it stopped at, so its rows may be old or new. Give the whole file,"
                    + " or one that reaches that row." + ADVICE);
        }
        warnings.accept("The rows up to '" + position.label + "' are not all as they were when read (" + position.rows
                + " then, " + skipped + " now). They were passed over. To chart them as they are, start a new state.");
    }

    private boolean isEarlier(Entry row, Predicate<String> earlier) {
        return row.label().isBlank() ? skipped > 0 : earlier.test(row.label().strip());
    }

    private void byCount() {
        long digest = 0;
        while (skipped < position.rows && peek() != null) {
            digest = Position.chain(digest, skip());
        }
        if (digest != position.digest) {
            throw ShiftwatchException.badInput("The input begins as the " + position.rows + " rows already read did,"
                    + " but then differs, and its labels have no order in time to show which rows are new. If old rows"
                    + " were changed, start a new state." + ADVICE);
        }
        warnIfUnsure();
    }

    /** Skips the top rows, at most {@code most} and all of one kind, if they end as those already read do. */
    private boolean byOverlap(long most, Predicate<Entry> kind) {
        List<Long> recent = List.copyOf(position.recent);
        List<Long> prints = new ArrayList<>();
        List<Entry> top = new ArrayList<>();
        int overlap = 0;
        for (Entry row = peek(); row != null && top.size() < most && kind.test(row); row = peek()) {
            if (top.size() == SEARCHED) {
                break;
            }
            top.add(ahead.remove());
            prints.add(Position.fingerprint(row));
            int end = prints.size();
            int length = Math.min(end, recent.size());
            if (prints.subList(end - length, end).equals(recent.subList(recent.size() - length, recent.size()))) {
                if (overlap >= recent.size()) {
                    throw ShiftwatchException.badInput("The last rows read stand more than once in the input, so its"
                            + " new rows cannot be told. Give each row its own time." + ADVICE);
                }
                overlap = end;
            }
        }
        for (int i = top.size() - 1; i >= overlap; i--) {
            ahead.addFirst(top.get(i));
        }
        skipped = overlap;
        if (overlap > 0) {
            warnIfUnsure();
        } else if (position.isOrdered() && prints.stream().anyMatch(recent::contains)) {
            warnings.accept("Some rows labelled '" + position.label + "' equal rows already read, but do not end as"
                    + " those did, so they were taken to be new." + ADVICE);
        }
        return overlap > 0;
    }

    private void warnIfUnsure() {
        long different = position.recent.stream()
                .skip(Math.max(0, position.recent.size() - skipped))
                .distinct()
                .count();
        if (different < CONVINCING) {
            warnings.accept("The input's first " + (skipped == 1 ? "row repeats" : skipped + " rows repeat")
                    + " the label and value of the last read, up to '" + position.label + "', and "
                    + (skipped == 1 ? "was" : "were") + " passed over, though new rows could look the same." + ADVICE);
        }
    }
}
