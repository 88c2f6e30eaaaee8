package io.shiftwatch.app.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import io.shiftwatch.data.sample.ParsedRow;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes a state file's JSON: what the streams share, then a line for each stream, what is remembered of the input, and the checksum. */
final class StateWriter {
    static final String FORMAT = "shiftwatch-state";
    static final int VERSION = 1;

    private final CRC32C crc = new CRC32C();
    private final OutputStream out;
    private final JsonGenerator json;

    /** Begins a file. It takes one stream at a time, so they need not all be in memory. They must share these settings. */
    StateWriter(OutputStream out, Map<String, String> columns, Map<String, String> settings) throws IOException {
        this.out = out;
        this.json = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
                .build()
                .createGenerator(new CheckedOutputStream(out, crc));
        json.writeStartObject();
        json.writeStringField("format", FORMAT);
        json.writeNumberField("version", VERSION);
        names("columns", columns);
        names("settings", settings);
        json.writeArrayFieldStart("streams");
        json.writeRaw('\n');
    }

    void add(SavedStream stream) throws IOException {
        stream(stream);
        json.writeRaw('\n');
    }

    /** Ends the streams. A reader of release 1.0 stops there, so what follows needs no new version. */
    void beginMemory() throws IOException {
        json.writeEndArray();
        json.writeArrayFieldStart("memory");
    }

    void remember(@Nullable String key, Position position) throws IOException {
        if (position.history != null || position.line > 0) {
            json.writeStartObject();
            json.writeStringField("key", key);
            memory(key, position);
            json.writeEndObject();
        }
    }

    private void memory(@Nullable String key, Position position) throws IOException {
        int[] history = position.remembered(key == null ? RowHistory.ALONE : RowHistory.AMONG_MANY);
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * history.length);
        bytes.asIntBuffer().put(history);
        json.writeNumberField("line", position.line);
        json.writeBinaryField("history", bytes.array());
    }

    void finish(@Nullable ProvisionalRow provisional, @Nullable FollowMark followed) throws IOException {
        json.writeEndArray();
        if (provisional != null) {
            json.writeObjectFieldStart("provisional");
            json.writeStringField("text", provisional.line().text());
            json.writeStringField(
                    "previous", HexFormat.of().toHexDigits(provisional.line().previous()));
            json.writeStringField("fingerprint", HexFormat.of().toHexDigits(provisional.fingerprint()));
            json.writeFieldName("before");
            stream(provisional.before());
            memory(provisional.before().key(), provisional.before().position());
            json.writeEndObject();
        }
        if (followed != null) {
            json.writeObjectFieldStart("followed");
            json.writeStringField("identity", followed.file().identity());
            json.writeNumberField("bytes", followed.file().bytes());
            json.writeNumberField("crc", followed.file().checksum());
            json.writeNumberField("start", followed.start());
            json.writeNumberField("end", followed.end());
            json.writeEndObject();
        }
        json.close();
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
                position.recent().stream()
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
