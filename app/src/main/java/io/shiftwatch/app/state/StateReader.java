package io.shiftwatch.app.state;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.sample.ParsedRow;
import io.shiftwatch.engines.monitor.MonitorState;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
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

    /** Hands over each stream once the whole file has proved sound, and returns the columns. */
    static Map<String, String> read(Path file, Consumer<SavedStream> streams) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new JsonFactory().createParser(in)) {
            StateReader reader = new StateReader(json);
            reader.checkKind();
            checkSum(file);
            Map<String, String> columns = reader.names("columns");
            Map<String, String> settings = reader.names("settings");
            reader.member("streams", JsonToken.START_ARRAY);
            while (json.nextToken() == JsonToken.START_OBJECT) {
                streams.accept(reader.stream(settings));
            }
            return columns;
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
            position.recent.add(HexFormat.fromHexDigitsToLong(recent, at, at + HEX_DIGITS));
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
