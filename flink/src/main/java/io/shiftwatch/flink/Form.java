package io.shiftwatch.flink;

import java.io.IOException;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** The things that have a byte form. Savepoints hold these names, so they must not change. */
enum Form {
    SAMPLE,
    ALARM,
    REJECTION,
    KEY_STATE;

    /**
     * Raise it when any form changes. A form grows behind a mark that no earlier release wrote, so that one reader takes
     * every version and no state needs migrating. A monitor's bytes have their own version.
     */
    static final int VERSION = 2;

    void write(Object value, DataOutputView out) throws IOException {
        switch (this) {
            case SAMPLE -> ((Sample) value).write(out);
            case ALARM -> ((KeyedAlarm) value).write(out);
            case REJECTION -> ((Rejection) value).write(out);
            case KEY_STATE -> ((KeyState) value).write(out);
        }
    }

    Object read(DataInputView in) throws IOException {
        return switch (this) {
            case SAMPLE -> Sample.read(in);
            case ALARM -> new KeyedAlarm(in);
            case REJECTION -> Rejection.read(in);
            case KEY_STATE -> KeyState.read(in);
        };
    }
}
