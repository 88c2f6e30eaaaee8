package io.shiftwatch.app.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.live.FileMark;
import io.shiftwatch.app.live.UnendedLine;
import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.engines.monitor.MonitorState;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Reads what {@link StateWriter} wrote, a stream at a time. The checksum vouches for the order of the members. */
final class StateReader {
    static final String DAMAGED =
            "It is damaged, or is not a state file. Restore a copy, or give a new name to start afresh.";

    private static final int HEX_DIGITS = 16;

    private final JsonParser json;

    private StateReader(JsonParser json) {
        this.json = json;
    }

    /** Reads the streams whose keys are wanted, once the whole file has proved sound. */
    static SavedState read(Path file, Predicate<@Nullable String> wanted) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            StateReader reader = new StateReader(json);
            reader.checkKind();
            checkSum(file);
            Map<String, String> columns = reader.names("columns");
            Map<String, String> settings = reader.names("settings");
            reader.member("streams", JsonToken.START_ARRAY);
            Map<@Nullable String, SavedStream> streams = new LinkedHashMap<>();
            while (json.nextToken() == JsonToken.START_OBJECT) {
                SavedStream stream = reader.stream(settings);
                if (wanted.test(stream.key())) {
                    streams.put(stream.key(), stream);
                }
            }
            return reader.rest(columns, settings, streams);
        } catch (JsonProcessingException | CharConversionException | IllegalArgumentException damage) {
            throw ShiftwatchException.badInput(DAMAGED, damage);
        }
    }

    private void checkKind() throws IOException {
        require(json.nextToken() == JsonToken.START_OBJECT && text("format").equals(StateWriter.FORMAT));
        long version = whole("version");
        if (version > StateWriter.VERSION) {
            throw ShiftwatchException.badInput("It has version " + version + ", and this Shiftwatch reads "
                    + StateWriter.VERSION + ". Use the newer release that wrote it.");
        }
        require(version == StateWriter.VERSION);
    }

    private static void checkSum(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        try (InputStream in = Files.newInputStream(file)) {
            for (long left = Files.size(file) - StateWriter.ending(0).length; left > 0; left -= 1 << 16) {
                crc.update(in.readNBytes((int) Math.min(left, 1 << 16)));
            }
            if (!Arrays.equals(in.readAllBytes(), StateWriter.ending(crc.getValue()))) {
                throw ShiftwatchException.badInput("It is damaged or has been edited: its checksum is wrong."
                        + " Restore a copy, or give a new name to start afresh.");
            }
        }
    }

    /** Reads the members that follow the streams. Each may be absent, and one that is unknown is passed over. */
    private SavedState rest(
            Map<String, String> columns, Map<String, String> settings, Map<@Nullable String, SavedStream> streams)
            throws IOException {
        ProvisionalRow provisional = null;
        FollowMark followed = null;
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            switch (name) {
                case "memory" -> memories(streams);
                case "provisional" -> provisional = provisional(settings);
                case "followed" -> followed = followed();
                default -> json.skipChildren();
            }
        }
        return new SavedState(
                columns,
                streams,
                provisional != null && streams.containsKey(provisional.before().key()) ? provisional : null,
                followed);
    }

    private void memories(Map<@Nullable String, SavedStream> streams) throws IOException {
        while (json.nextToken() == JsonToken.START_OBJECT) {
            require("key".equals(json.nextFieldName()));
            SavedStream stream = streams.get(json.nextTextValue());
            memory(stream == null ? new Position() : stream.position());
        }
    }

    private void memory(Position position) throws IOException {
        position.line = whole("line");
        member("history", JsonToken.VALUE_STRING);
        IntBuffer prints = ByteBuffer.wrap(json.getBinaryValue()).asIntBuffer();
        int[] history = new int[prints.remaining()];
        prints.get(history);
        position.history = new RowHistory(history);
        endObject();
    }

    private ProvisionalRow provisional(Map<String, String> settings) throws IOException {
        UnendedLine line = new UnendedLine(text("text"), HexFormat.fromHexDigitsToLong(text("previous")));
        long fingerprint = HexFormat.fromHexDigitsToLong(text("fingerprint"));
        member("before", JsonToken.START_OBJECT);
        SavedStream before = stream(settings);
        memory(before.position());
        return new ProvisionalRow(line, fingerprint, before);
    }

    private FollowMark followed() throws IOException {
        FollowMark mark = new FollowMark(
                new FileMark(text("identity"), whole("bytes"), whole("crc")), whole("start"), whole("end"));
        endObject();
        return mark;
    }

    private SavedStream stream(Map<String, String> settings) throws IOException {
        require("key".equals(json.nextFieldName()));
        String key = json.nextTextValue();
        Position position = position();
        member("monitor", JsonToken.START_OBJECT);
        int version = small("version");
        // Asked first, since another version may have other members.
        MonitorState.of(version, settings, new double[0], List.of());
        double[] numbers = numbers();
        member("texts", JsonToken.START_ARRAY);
        List<@Nullable String> texts = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            texts.add(json.getValueAsString());
        }
        endObject();
        endObject();
        return new SavedStream(key, position, MonitorState.of(version, settings, numbers, texts));
    }

    private Position position() throws IOException {
        member("position", JsonToken.START_OBJECT);
        Position position = new Position();
        position.rows = whole("rows");
        position.label = text("label");
        position.tied = whole("tied");
        position.calendars = small("calendars");
        position.first = HexFormat.fromHexDigitsToLong(text("first"));
        position.digest = HexFormat.fromHexDigitsToLong(text("digest"));
        String recent = text("recent");
        require(recent.length() == HEX_DIGITS * Math.min(position.rows, Position.RECENT));
        for (int at = 0; at < recent.length(); at += HEX_DIGITS) {
            position.remember(
                    position.rows - (recent.length() - at) / HEX_DIGITS,
                    HexFormat.fromHexDigitsToLong(recent, at, at + HEX_DIGITS));
        }

        position.subgroup = text("subgroup");
        position.mostRows = whole("mostRows");
        member("held", JsonToken.START_ARRAY);
        while (json.nextToken() == JsonToken.START_OBJECT) {
            position.held.add(new ParsedRow(whole("row"), text("label"), text("subgroup"), numbers()));
            endObject();
        }
        endObject();
        return position;
    }

    private Map<String, String> names(String name) throws IOException {
        member(name, JsonToken.START_OBJECT);
        Map<String, String> values = new TreeMap<>();
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            require(json.nextToken() == JsonToken.VALUE_STRING);
            values.put(key, json.getText());
        }
        return values;
    }

    private double[] numbers() throws IOException {
        member("numbers", JsonToken.START_ARRAY);
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            numbers.add(Double.parseDouble(json.getText()));
        }
        return numbers.build().toArray();
    }

    private String text(String name) throws IOException {
        member(name, JsonToken.VALUE_STRING);
        return json.getText();
    }

    private long whole(String name) throws IOException {
        member(name, JsonToken.VALUE_NUMBER_INT);
        require(json.getLongValue() >= 0);
        return json.getLongValue();
    }

    private int small(String name) throws IOException {
        long value = whole(name);
        require(value <= Integer.MAX_VALUE);
        return (int) value;
    }

    private void member(String name, JsonToken start) throws IOException {
        require(name.equals(json.nextFieldName()) && json.nextToken() == start);
    }

    private void endObject() throws IOException {
        require(json.nextToken() == JsonToken.END_OBJECT);
    }

    private static void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("Not the layout of a state file");
        }
    }
}
