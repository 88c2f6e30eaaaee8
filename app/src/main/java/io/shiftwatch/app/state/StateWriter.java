package io.shiftwatch.app.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.shiftwatch.data.sample.ParsedRow;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Writes a state file's JSON: what the streams share, then a line for each stream, then the checksum. */
final class StateWriter {
    static final String FORMAT = "shiftwatch-state";
    static final int VERSION = 1;

    private final JsonGenerator json;

    private StateWriter(JsonGenerator json) {
        this.json = json;
    }

    /** Writes one stream at a time, so they need not all be in memory. They must share these settings. */
    static void write(
            OutputStream out, Map<String, String> columns, Map<String, String> settings, Iterator<SavedStream> streams)
            throws IOException {
        CRC32C crc = new CRC32C();
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build();
        try (JsonGenerator json = factory.createGenerator(new CheckedOutputStream(out, crc))) {
            StateWriter writer = new StateWriter(json);
            json.writeStartObject();
            json.writeStringField("format", FORMAT);
            json.writeNumberField("version", VERSION);
            writer.names("columns", columns);
            writer.names("settings", settings);
            json.writeArrayFieldStart("streams");
            json.writeRaw('\n');
            while (streams.hasNext()) {
                writer.stream(streams.next());
                json.writeRaw('\n');
            }
            json.writeEndArray();
        }
        out.write(ending(crc.getValue()));
    }

    /** Returns the file's last bytes, of a fixed length, which hold the checksum of all before them. */
    static byte[] ending(long checksum) {
        return (",\"checksum\":\"" + HexFormat.of().toHexDigits((int) checksum) + "\"}\n")
                .getBytes(StandardCharsets.US_ASCII);
    }

    private void names(String field, Map<String, String> values) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, String> entry : values.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }

    private void stream(SavedStream stream) throws IOException {
        json.writeStartObject();
        json.writeStringField("key", stream.key());
        position(stream.position());
        json.writeObjectFieldStart("monitor");
        json.writeNumberField("version", stream.monitor().version());
        numbers(stream.monitor().numbers());
        json.writeArrayFieldStart("texts");
        for (String text : stream.monitor().texts()) {
            json.writeString(text);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private void position(Position position) throws IOException {
        HexFormat hex = HexFormat.of();
        json.writeObjectFieldStart("position");
        json.writeNumberField("rows", position.rows);
        json.writeStringField("label", position.label);
        json.writeNumberField("tied", position.tied);
        json.writeNumberField("calendars", position.calendars);
        json.writeStringField("first", hex.toHexDigits(position.first));
        json.writeStringField("digest", hex.toHexDigits(position.digest));
        json.writeStringField(
                "recent",
                position.recent.stream()
                        .map(print -> hex.toHexDigits(print.longValue()))
                        .collect(Collectors.joining()));
        json.writeStringField("subgroup", position.subgroup);
        json.writeNumberField("mostRows", position.mostRows);
        json.writeArrayFieldStart("held");
        for (ParsedRow row : position.held) {
            json.writeStartObject();
            json.writeNumberField("row", row.row());
            json.writeStringField("label", row.label());
            json.writeStringField("subgroup", row.subgroup());
            numbers(row.numbers());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void numbers(double[] numbers) throws IOException {
        json.writeArrayFieldStart("numbers");
        for (double number : numbers) {
            if (Double.compare(number, (int) number) == 0) {
                json.writeNumber((int) number);
            } else {
                json.writeNumber(number);
            }
        }
        json.writeEndArray();
    }
}
