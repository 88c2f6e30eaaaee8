package io.shiftwatch.app.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.Numbers;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. Keys keep their order, and numbers their full precision. */
public final class Json {
    private static final JsonFactory LINES = new JsonFactory();

    private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

    /**
     * Sets a member: null, text, a boolean, a number, an {@link OptionalDouble}, another {@code Json}, a {@link JsonList}, or an iterable or map
     * of those. A number that is absent or not finite is written as null.
     */
    public Json put(String key, @Nullable Object value) {
        members.put(key, value);
        return this;
    }

    /** Sets two members: a value and its error, each null if unknown. */
    public Json estimate(String key, String errorKey, Optional<Estimate> estimate) {
        return put(key, estimate.filter(Estimate::isKnown).map(Estimate::value).orElse(null))
                .put(errorKey, estimate.map(Estimate::error).orElse(null));
    }

    /** Sets what is said of every ARL: its value, its error and that error's kind, any bound, and its engine. */
    public Json runLength(String key, Estimate arl, String engine) {
        estimate(key, "error", Optional.of(arl));
        arl.atLeast().ifPresent(bound -> put("atLeast", bound));
        return put("errorKind", arl.errorKind().id()).put("engine", engine);
    }

    /** Writes the object to standard output. */
    public void print(Terminal terminal) {
        try (JsonGenerator json = new JsonFactory().createGenerator(new ToTerminal(terminal))) {
            json.setHighestNonEscapedChar('~');
            json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                            .withObjectEmptySeparator("")
                            .withArrayEmptySeparator(""))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n")));
            write(json, this);
        } catch (IOException failure) {
            throw new OutputFailure(failure);
        }
        terminal.write("\n");
    }

    /** Writes the object to standard output, on one line. */
    public void printLine(Terminal terminal) {
        terminal.line(toLine());
    }

    /** Returns the object on one line, without spaces. */
    public String toLine() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = LINES.createGenerator(text)) {
            json.setHighestNonEscapedChar('~');
            write(json, this);
        } catch (IOException failure) {
            throw new OutputFailure(failure);
        }
        return text.toString();
    }

    private static final class ToTerminal extends Writer {
        private final Terminal terminal;

        ToTerminal(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public void write(char[] text, int from, int length) {
            // Jackson never escapes DEL, the one control character above the space.
            terminal.write(new String(text, from, length).replace("\177", "\\u007F"));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Json object) {
            write(json, object.members);
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : map.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> list) {
            json.writeStartArray();
            for (Object element : list) {
                write(json, element);
            }
            json.writeEndArray();
        } else if (value instanceof JsonList list) {
            json.writeStartArray();
            list.drain(line -> json.writeRawValue("\n    " + line));
            json.writeEndArray();
        } else if (value instanceof OptionalDouble number) {
            write(json, number.orElse(Double.NaN));
        } else if (value instanceof Double number) {
            json.writeNumber(Double.isFinite(number) ? Numbers.exact(number) : "null");
        } else if (value instanceof Integer || value instanceof Long) {
            json.writeNumber(((Number) value).longValue());
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else {
            throw new IllegalArgumentException("JSON has no form for " + value.getClass());
        }
    }
}
