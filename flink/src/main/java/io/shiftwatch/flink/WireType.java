package io.shiftwatch.flink;

import io.shiftwatch.api.Internal;
import java.lang.reflect.Type;
import java.util.Map;
import org.apache.flink.api.common.serialization.SerializerConfig;
import org.apache.flink.api.common.typeinfo.TypeInfoFactory;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.jspecify.annotations.Nullable;

/** Tells Flink how to send and store our types, so that it never falls back on Kryo. */
final class WireType<T> extends TypeInformation<T> {
    static final WireType<Sample> SAMPLE = new WireType<>(Sample.class, Form.SAMPLE);
    static final WireType<KeyedAlarm> ALARM = new WireType<>(KeyedAlarm.class, Form.ALARM);
    static final WireType<Rejection> REJECTION = new WireType<>(Rejection.class, Form.REJECTION);
    static final WireType<KeyState> KEY_STATE = new WireType<>(KeyState.class, Form.KEY_STATE);

    private static final long serialVersionUID = 1;

    private final Class<T> type;
    private final Form form;

    private WireType(Class<T> type, Form form) {
        this.type = type;
        this.form = form;
    }

    /** Flink makes the factories by reflection. */
    @Internal
    public static final class OfSample extends TypeInfoFactory<Sample> {
        @Override
        public TypeInformation<Sample> createTypeInfo(Type type, Map<String, TypeInformation<?>> parameters) {
            return SAMPLE;
        }
    }

    /** The factory for alarms. */
    @Internal
    public static final class OfAlarm extends TypeInfoFactory<KeyedAlarm> {
        @Override
        public TypeInformation<KeyedAlarm> createTypeInfo(Type type, Map<String, TypeInformation<?>> parameters) {
            return ALARM;
        }
    }

    /** The factory for rejections. */
    @Internal
    public static final class OfRejection extends TypeInfoFactory<Rejection> {
        @Override
        public TypeInformation<Rejection> createTypeInfo(Type type, Map<String, TypeInformation<?>> parameters) {
            return REJECTION;
        }
    }

    @Override
    public TypeSerializer<T> createSerializer(SerializerConfig config) {
        return new WireSerializer<>(form);
    }

    @Override
    public Class<T> getTypeClass() {
        return type;
    }

    @Override
    public boolean isBasicType() {
        return false;
    }

    @Override
    public boolean isTupleType() {
        return false;
    }

    @Override
    public boolean isKeyType() {
        return false;
    }

    @Override
    public int getArity() {
        return 1;
    }

    @Override
    public int getTotalFields() {
        return 1;
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof WireType<?>;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WireType<?> that && form == that.form;
    }

    @Override
    public int hashCode() {
        return form.name().hashCode();
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
