package io.shiftwatch.flink;

import io.shiftwatch.api.Internal;
import java.io.IOException;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.common.typeutils.TypeSerializerSchemaCompatibility;
import org.apache.flink.api.common.typeutils.TypeSerializerSnapshot;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;
import org.jspecify.annotations.Nullable;

/** Writes and reads one {@link Form}, whose class is {@code T}. */
final class WireSerializer<T> extends TypeSerializer<T> {
    private static final long serialVersionUID = 1;

    private final Form form;

    WireSerializer(Form form) {
        this.form = form;
    }

    @SuppressWarnings("unchecked") // WireType pairs each form with its class.
    private T typed(Object value) {
        return (T) value;
    }

    @Override
    public void serialize(T value, DataOutputView out) throws IOException {
        form.write(value, out);
    }

    @Override
    public T deserialize(DataInputView in) throws IOException {
        return typed(form.read(in));
    }

    @Override
    public T deserialize(T reuse, DataInputView in) throws IOException {
        return deserialize(in);
    }

    @Override
    public T copy(T value) {
        return value instanceof KeyState state ? typed(state.copy()) : value;
    }

    @Override
    public T copy(T value, T reuse) {
        return copy(value);
    }

    @Override
    public void copy(DataInputView in, DataOutputView out) throws IOException {
        form.write(form.read(in), out);
    }

    @Override
    public boolean isImmutableType() {
        return form != Form.KEY_STATE;
    }

    @Override
    public TypeSerializer<T> duplicate() {
        return this;
    }

    /** Flink asks only in order to have something to reuse, and nothing is reused. */
    @Override
    public @Nullable T createInstance() {
        return null;
    }

    @Override
    public int getLength() {
        return -1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WireSerializer<?> that && form == that.form;
    }

    @Override
    public int hashCode() {
        return form.name().hashCode();
    }

    @Override
    public TypeSerializerSnapshot<T> snapshotConfiguration() {
        Snapshot<T> snapshot = new Snapshot<>();
        snapshot.form = form;
        return snapshot;
    }

    /** Records the form and its version. Savepoints hold this class's name, so it must not change. */
    @Internal
    public static final class Snapshot<T> implements TypeSerializerSnapshot<T> {
        private Form form = Form.SAMPLE;

        @Override
        public int getCurrentVersion() {
            return Form.VERSION;
        }

        @Override
        public void writeSnapshot(DataOutputView out) throws IOException {
            out.writeUTF(form.name());
        }

        @Override
        public void readSnapshot(int version, DataInputView in, ClassLoader loader) throws IOException {
            if (version > Form.VERSION) {
                throw new IOException("The savepoint has version " + version + ", and this Shiftwatch reads "
                        + Form.VERSION + ". Use the release that wrote it, or a later one.");
            }
            form = Form.valueOf(in.readUTF());
        }

        @Override
        public TypeSerializer<T> restoreSerializer() {
            return new WireSerializer<>(form);
        }

        @Override
        public TypeSerializerSchemaCompatibility<T> resolveSchemaCompatibility(TypeSerializerSnapshot<T> old) {
            return old instanceof Snapshot<T> that && form == that.form
                    ? TypeSerializerSchemaCompatibility.compatibleAsIs()
                    : TypeSerializerSchemaCompatibility.incompatible();
        }
    }
}
