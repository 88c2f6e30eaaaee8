package io.shiftwatch.flink;

import io.shiftwatch.api.Internal;
import java.io.IOException;
import java.util.Optional;
import org.apache.flink.api.common.typeinfo.TypeInfo;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.apache.flink.types.StringValue;
import org.jspecify.annotations.Nullable;

/** A sample that was not charted, or a stream that never was, with the reason. Immutable. */
@TypeInfo(WireType.OfRejection.class)
public final class Rejection {
    /** Why it was rejected. Later releases may add reasons. */
    public enum Reason {
        /** Its stream had already taken a sample with a later time. */
        LATE,
        /** It is not a usable sample, as NaN or a negative count is not. Its stream goes on without it. */
        INVALID,
        /** Its stream's baseline cannot set limits. All its samples are rejected until the key expires. */
        UNUSABLE_BASELINE,
        /** The stream expired or ended inside its first baseline. There is no sample. */
        TOO_SHORT,
        /** The ready job did not read a file, or not all of it. There is no key. */
        UNREAD_FILE,
        /** Not a fault: what the ready job has to say about how it read a file. */
        @Internal
        NOTICE
    }

    private final String key;
    private final Reason reason;
    private final String message;
    private final @Nullable Sample sample;

    Rejection(String key, Reason reason, String message, @Nullable Sample sample) {
        this.key = key;
        this.reason = reason;
        this.message = message;
        this.sample = sample;
    }

    /** Rejects input that could not be read as a sample. The key is empty if it is not known. */
    @Internal
    public static Rejection unreadable(String key, String message) {
        return new Rejection(key, Reason.INVALID, message, null);
    }

    /** Says something about a whole file. */
    @Internal
    public static Rejection ofFile(Reason reason, String message) {
        return new Rejection("", reason, message, null);
    }

    /** Returns the name of the stream. */
    public String key() {
        return key;
    }

    /** Returns the kind of fault. */
    public Reason reason() {
        return reason;
    }

    /** Returns the fault in words. */
    public String message() {
        return message;
    }

    /** Returns the sample, if there is one. */
    public Optional<Sample> sample() {
        return Optional.ofNullable(sample);
    }

    void write(DataOutputView out) throws IOException {
        StringValue.writeString(key, out);
        out.writeUTF(reason.name());
        StringValue.writeString(message, out);
        out.writeBoolean(sample != null);
        if (sample != null) {
            sample.write(out);
        }
    }

    static Rejection read(DataInputView in) throws IOException {
        return new Rejection(
                StringValue.readString(in),
                Reason.valueOf(in.readUTF()),
                StringValue.readString(in),
                in.readBoolean() ? Sample.read(in) : null);
    }

    @Override
    public String toString() {
        return key + ": " + message;
    }
}
