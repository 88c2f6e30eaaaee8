package io.shiftwatch.flink.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.shiftwatch.api.AlarmKind;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes one JSON object on each line. An alarm has the members that the command line gives it. */
final class JsonLines {
    private static final JsonFactory JSON = new JsonFactory();

    private JsonLines() {}

    private interface Members {
        void write(JsonGenerator json) throws IOException;
    }

    static void alarm(KeyedAlarm alarm, OutputStream out) throws IOException {
        line(out, json -> {
            json.writeStringField("key", alarm.key());
            json.writeNumberField("index", alarm.index());
            json.writeStringField("label", alarm.label());
            json.writeStringField("direction", id(alarm.direction()));
            json.writeNumberField("changeIndex", alarm.changeIndex());
            json.writeStringField("changeLabel", alarm.changeLabel());
            json.writeFieldName("changeRange");
            json.writeArray(new long[] {alarm.changeFirstIndex(), alarm.changeLastIndex()}, 0, 2);
            json.writeFieldName("changeRangeLabels");
            json.writeArray(new String[] {alarm.changeFirstLabel(), alarm.changeLastLabel()}, 0, 2);
            json.writeFieldName("shift");
            json.writeRawValue(Double.isFinite(alarm.shift()) ? Numbers.exact(alarm.shift()) : "null");
            if (alarm.row() > 0) {
                json.writeNumberField("row", alarm.row());
            }
            json.writeStringField("kind", alarm.kind().id());
            json.writeStringField("reason", alarm.reason().orElse(null));
            json.writeStringField("chart", alarm.chart());
            if (alarm.kind() == AlarmKind.VECTOR) {
                json.writeFieldName("variables");
                json.writeArray(
                        alarm.variables().toArray(String[]::new),
                        0,
                        alarm.variables().size());
                json.writeArrayFieldStart("variableShifts");
                for (double shift : alarm.variableShifts()) {
                    json.writeRawValue(Double.isFinite(shift) ? Numbers.exact(shift) : "null");
                }
                json.writeEndArray();
            }
            if (alarm.ratio().isPresent()) {
                json.writeFieldName("ratio");
                json.writeRawValue(Numbers.exact(alarm.ratio().getAsDouble()));
            }
        });
    }

    static void rejection(Rejection rejection, OutputStream out) throws IOException {
        line(out, json -> {
            json.writeStringField("key", rejection.key());
            json.writeStringField("reason", id(rejection.reason()));
            json.writeStringField("message", rejection.message());
            Sample sample = rejection.sample().orElse(null);
            if (sample != null) {
                json.writeStringField("label", sample.label().orElse(null));
                double[] values = sample.values();
                json.writeFieldName("values");
                json.writeArray(values, 0, values.length);
            }
        });
    }

    /** Returns the message of a written rejection, if it is about a whole file. */
    static Optional<String> aboutAFile(String line) throws IOException {
        try (JsonParser json = JSON.createParser(line)) {
            json.nextToken();
            Map<String, String> members = new HashMap<>();
            while (!members.containsKey("message") && json.nextToken() == JsonToken.FIELD_NAME) {
                members.put(json.currentName(), json.nextTextValue());
            }
            return Stream.of(Rejection.Reason.UNREAD_FILE, Rejection.Reason.NOTICE)
                            .anyMatch(reason -> id(reason).equals(members.get("reason")))
                    ? Optional.ofNullable(members.get("message"))
                    : Optional.empty();
        }
    }

    private static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static void line(OutputStream out, Members members) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            members.write(json);
            json.writeEndObject();
        }
        out.write(text.append('\n').toString().getBytes(StandardCharsets.UTF_8));
    }
}
