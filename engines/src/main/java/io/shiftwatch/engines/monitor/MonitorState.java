package io.shiftwatch.engines.monitor;

import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ShiftwatchException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Monitor} knows, as plain numbers and texts. Immutable. {@link Monitor#save()} makes one, and
 * {@link MonitorPlan#resume} goes on from it as if the stream had never stopped.
 */
public final class MonitorState {
    /** The version of the layout that this release writes. */
    static final int VERSION = 1;

    private final Map<String, String> settings;
    private final double[] numbers;
    private final List<@Nullable String> texts;

    private MonitorState(Map<String, String> settings, double[] numbers, List<@Nullable String> texts) {
        this.settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        this.numbers = numbers.clone();
        this.texts = Collections.<@Nullable String>unmodifiableList(new ArrayList<@Nullable String>(texts));
    }

    /** Puts a state together from its parts, and refuses a version that this release cannot read. */
    @Internal
    public static MonitorState of(
            int version, Map<String, String> settings, double[] numbers, List<@Nullable String> texts) {
        checkVersion(version);
        return new MonitorState(settings, numbers, texts);
    }

    static void checkVersion(int version) {
        if (version != VERSION) {
            throw ShiftwatchException.badInput("The saved state has version " + version + ", and this Shiftwatch reads "
                    + VERSION + ". Use the release that wrote it, or a later one.");
        }
    }

    static ShiftwatchException damaged(RuntimeException cause) {
        String reason = Objects.requireNonNullElse(cause.getMessage(), "it is cut short")
                .replaceFirst("\\.$", "");
        return ShiftwatchException.badInput(
                "The saved state is damaged: " + reason + ". Restore a copy, or start afresh.", cause);
    }

    /** Reads what {@link #toBytes()} wrote. Damaged bytes, and those of a later version, are refused as bad input. */
    public static MonitorState fromBytes(byte[] bytes) {
        return StateBytes.read(bytes);
    }

    /** Returns a compact form with its version and a checksum, which later releases will read too. */
    public byte[] toBytes() {
        return StateBytes.write(this);
    }

    /** Returns the version of the layout of its numbers and texts. */
    @Internal
    public int version() {
        return VERSION;
    }

    /** Returns the settings that it was made with, by name. Those not in use are absent. */
    @Internal
    public Map<String, String> settings() {
        return settings;
    }

    /** Returns a copy of the numbers, which need not be finite. */
    @Internal
    public double[] numbers() {
        return numbers.clone();
    }

    /** Returns the texts. */
    @Internal
    public List<@Nullable String> texts() {
        return texts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MonitorState that
                && settings.equals(that.settings)
                && Arrays.equals(numbers, that.numbers)
                && texts.equals(that.texts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(settings, Arrays.hashCode(numbers), texts);
    }

    @Override
    public String toString() {
        return "The state of a monitor with " + settings;
    }
}
