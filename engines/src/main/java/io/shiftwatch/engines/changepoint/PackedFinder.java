package io.shiftwatch.engines.changepoint;

import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Signal;
import io.shiftwatch.engines.tape.PackedLog;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ChangeFinder} for one of very many streams. It is kept as its saved state and the steps since, in one array.
 * It is unpacked to answer a question, and to take those steps when the array is full.
 */
final class PackedFinder implements ChangeSearch {
    /** The least room for steps after the state. There is more where the state is long, so that a step's cost is bounded. */
    private static final int ROOM = 96;

    /** The bytes that a sample usually takes at most. The array grows for one that takes more. */
    private static final int STEP = 20;

    private static final int STATE = 0;
    private static final int PLAIN_SAMPLE = 1;
    private static final int SAMPLE = 2;
    private static final int CLEAR_UP = 3;
    private static final int CLEAR_DOWN = 4;

    private final InControl inControl;
    private final Likelihood likelihood;
    private final boolean bothWays;
    private final PackedLog log = new PackedLog();
    private long latest;

    /** The number of samples after the state. */
    private int samples;

    PackedFinder(InControl inControl, Likelihood likelihood, boolean bothWays) {
        this.inControl = inControl;
        this.likelihood = likelihood;
        this.bothWays = bothWays;
        log.keepRoom(3 * ROOM);
    }

    @Override
    public void add(long index, @Nullable String label, double value, double size, double measured) {
        // What the finder would refuse must be refused now.
        inControl.deviation(value, size);
        inControl.deviation(measured, size);
        if (log.room() < STEP) {
            pack(unpack());
        }
        boolean plain = size == 1 && measured == value;
        log.count(plain ? PLAIN_SAMPLE : SAMPLE);
        log.text(label);
        log.number(value);
        if (!plain) {
            log.number(measured);
            log.number(size);
        }
        latest = index;
        samples++;
    }

    @Override
    public void clear(Signal direction) {
        log.count(direction == Signal.UP ? CLEAR_UP : CLEAR_DOWN);
    }

    @Override
    public Optional<Change> likeliest(Signal direction) {
        return unpack().likeliest(direction);
    }

    @Override
    public ChangeRange range(Signal direction, Change estimate, double confidence) {
        return unpack().range(direction, estimate, confidence);
    }

    @Override
    public void save(TapeWriter out) {
        unpack().save(out);
    }

    @Override
    public void restore(TapeReader in, long latest) {
        ChangeSearch finder = blank();
        finder.restore(in, latest);
        this.latest = latest;
        pack(finder);
    }

    private ChangeSearch blank() {
        return ChangeSearch.of(inControl, likelihood, bothWays, false);
    }

    private void pack(ChangeSearch finder) {
        TapeWriter state = new TapeWriter();
        finder.save(state);
        double[] numbers = state.allNumbers();
        log.clear();
        log.count(STATE);
        log.count(numbers.length);
        for (double number : numbers) {
            log.number(number);
        }
        log.count(state.allTexts().size());
        state.allTexts().forEach(log::text);
        log.keepRoom(Math.max(ROOM, numbers.length / 2));
        samples = 0;
    }

    private ChangeSearch unpack() {
        ChangeSearch finder = blank();
        long index = latest - samples;
        for (PackedLog.Reader in = log.read(); in.hasMore(); ) {
            int step = in.count();
            if (step == STATE) {
                finder.restore(state(in), index);
            } else if (step == PLAIN_SAMPLE || step == SAMPLE) {
                String label = in.text();
                double value = in.number();
                double measured = step == SAMPLE ? in.number() : value;
                finder.add(++index, label, value, step == SAMPLE ? in.number() : 1, measured);
            } else {
                finder.clear(step == CLEAR_UP ? Signal.UP : Signal.DOWN);
            }
        }
        return finder;
    }

    private static TapeReader state(PackedLog.Reader in) {
        double[] numbers = new double[in.count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.number();
        }
        int count = in.count();
        List<@Nullable String> texts = new ArrayList<>(count);
        while (texts.size() < count) {
            texts.add(in.text());
        }
        return new TapeReader(numbers, texts);
    }
}
