package io.shiftwatch.data.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.option.ReadLimits;
import io.shiftwatch.data.source.DataSource;
import java.io.IOException;
import java.io.Reader;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The records of JSON, one at a time: the objects at its top, those of an array at its top, or those of the first
 * array of objects within one object. Nested names are joined by points. Each point of a Prometheus series is a record.
 */
final class JsonRecords implements AutoCloseable {
    private static final int LONGEST_NAME = 1024;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(ReadLimits.NESTING)
                    .maxStringLength(ReadLimits.LINE)
                    .maxNameLength(LONGEST_NAME)
                    .build())
            .build();

    private final String name;
    private final JsonParser json;
    private final List<String> notices;

    /** Whether an object at the top may hold the table, and not be a row of it. */
    private boolean mayWrap;

    /** Where the table stands within such an object, once it is known. */
    private @Nullable String table;

    private boolean inArray;
    private boolean prometheus;
    private boolean noticed;

    /** The labels of the Prometheus series whose points are being read. */
    private @Nullable Map<String, Cell> series;

    private Map<String, Cell> fields = new LinkedHashMap<>();
    private long characters;
    private long line = 1;

    /** One object's cells by name, and the line on which it starts. */
    record Entry(long line, Map<String, Cell> fields) {}

    JsonRecords(String name, Reader text, boolean lines, List<String> notices) throws IOException {
        this.name = name;
        this.json = FACTORY.createParser(text);
        this.mayWrap = !lines;
        this.notices = notices;
    }

    boolean isPrometheus() {
        return prometheus;
    }

    boolean isInArray() {
        return inArray;
    }

    /** Returns the number of the line that has been reached. */
    long line() {
        return json.currentLocation().getLineNr();
    }

    /** Takes the next record, or returns null at the end. */
    @Nullable
    Entry next() {
        try {
            while (series != null || json.nextToken() != null) {
                Entry entry = series != null ? nextPoint(series) : step();
                if (entry != null) {
                    return entry;
                }
            }
            return null;
        } catch (StreamConstraintsException excess) {
            throw ShiftwatchException.badInput(
                    name + ", row " + line() + " passes a limit of JSON: " + ReadLimits.NESTING + " levels, "
                            + ReadLimits.LINE
                            + " characters in a text, or about 1000 in a name or number. Export only the fields that you need.",
                    excess);
        } catch (JsonProcessingException malformed) {
            throw ShiftwatchException.badInput(
                    name + ", row " + line() + " is not valid JSON at character "
                            + json.currentLocation().getColumnNr()
                            + ", or is cut short there. Correct it, or export it again.",
                    malformed);
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }

    /** Deals with the current token, and returns a record if it starts one. */
    private @Nullable Entry step() throws IOException {
        JsonToken token = json.currentToken();
        if (inArray) {
            inArray = token != JsonToken.END_ARRAY;
            return inArray ? object() : null;
        }
        if (token == JsonToken.START_ARRAY
                && json.getParsingContext().getParent().inRoot()) {
            inArray = true;
            mayWrap = false;
        } else if (table == null) {
            return object();
        } else if (token == JsonToken.START_ARRAY) {
            String place = json.getParsingContext().getParent().pathAsPointer().toString();
            inArray = place.equals(table);
            if (!inArray) {
                skipOther(place);
            }
        }
        return null;
    }

    private void skipOther(String place) throws IOException {
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token == JsonToken.START_OBJECT && !noticed) {
                noticed = true;
                notices.add("Only the objects at " + Names.quote(String.valueOf(table))
                        + " were read, and not those at " + Names.quote(place) + ".");
            }
            json.skipChildren();
        }
    }

    private @Nullable Entry object() throws IOException {
        line = json.currentTokenLocation().getLineNr();
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw refusal("has a value where an object is expected. Write an object for each row.");
        }
        fields = new LinkedHashMap<>();
        characters = 0;
        if (!flatten("")) {
            return series == null ? object() : null;
        }
        mayWrap = false;
        if (fields.containsKey("errorType")
                && fields.getOrDefault("status", GapCell.BLANK).text().equals("error")) {
            throw refusal("is an error from Prometheus: "
                    + Names.quote(fields.getOrDefault("error", GapCell.BLANK).text()) + ". Correct the query.");
        }
        if (fields.containsKey("data.resultType")) {
            throw refusal("is an answer of Prometheus with no series. Check the query and its range.");
        }
        if (table != null && table.endsWith("/result") && fields.containsKey("value.2")) {
            throw refusal("is Prometheus's answer for one instant. Ask /api/v1/query_range.");
        }
        return new Entry(line, fields);
    }

    /** Reads the current value into the fields. Returns false if it stopped at the start of the table or of a series. */
    private boolean flatten(String path) throws IOException {
        JsonToken token = json.currentToken();
        if (!token.isStructStart()) {
            put(path, cell());
            return true;
        }
        if (token == JsonToken.START_ARRAY && path.equals("values") && table != null && table.endsWith("/result")) {
            series = labels();
            prometheus = true;
            return false;
        }
        String prefix = path.isEmpty() ? "" : path + ".";
        for (int place = 1; !json.nextToken().isStructEnd(); place++) {
            String field = token == JsonToken.START_ARRAY ? Integer.toString(place) : json.currentName();
            if (token == JsonToken.START_OBJECT) {
                json.nextToken();
            } else if (mayWrap && json.currentToken() == JsonToken.START_OBJECT) {
                table = json.getParsingContext()
                        .getParent()
                        .getParent()
                        .pathAsPointer()
                        .toString();
                mayWrap = false;
                inArray = true;
                return false;
            }
            if (!flatten(prefix + field)) {
                return false;
            }
        }
        return true;
    }

    private void put(String path, Cell cell) {
        characters += path.length() + cell.text().length();
        if (characters > ReadLimits.LINE || fields.size() == ReadLimits.COLUMNS) {
            throw refusal("has an object of more than " + ReadLimits.LINE + " characters or " + ReadLimits.COLUMNS
                    + " values, which are the limits. Write an object for each row.");
        }
        if (fields.put(path, cell) != null) {
            throw refusal("has the name " + Names.quote(path) + " twice. Give each field its own.");
        }
    }

    private Cell cell() throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_NULL) {
            return GapCell.BLANK;
        }
        String text = json.getText();
        double value = token.isNumeric() ? Numbers.parse(text) : Double.NaN;
        return Double.isFinite(value) ? new NumberCell(value, "", text) : new TextCell(text);
    }

    /** Returns the series' labels, and its name as Prometheus writes it. */
    private Map<String, Cell> labels() {
        Map<String, Cell> labels = new LinkedHashMap<>();
        StringJoiner tags = new StringJoiner(",", "{", "}");
        fields.forEach((path, cell) -> {
            String label = path.substring(path.indexOf('.') + 1);
            labels.put(label, cell);
            if (!label.equals("__name__")) {
                tags.add(label + "=" + cell.text());
            }
        });
        labels.put(
                "series",
                new TextCell(labels.getOrDefault("__name__", GapCell.BLANK).text() + tags));
        return labels;
    }

    private @Nullable Entry nextPoint(Map<String, Cell> labels) throws IOException {
        JsonToken token = json.nextToken();
        line = json.currentTokenLocation().getLineNr();
        if (token == JsonToken.END_ARRAY) {
            series = null;
            if (json.nextToken() != JsonToken.END_OBJECT) {
                throw refusal("has a field after a series' values. Save the answer as Prometheus sends it.");
            }
            return null;
        }
        double seconds = token == JsonToken.START_ARRAY && json.nextToken().isNumeric() ? cell().value() : Double.NaN;
        Cell value = Math.abs(seconds) < 1e11 && json.nextToken().isScalarValue() ? cell() : null;
        if (value == null || json.nextToken() != JsonToken.END_ARRAY) {
            throw refusal("has a point that is not a time and a value. Save the answer as Prometheus sends it.");
        }
        Map<String, Cell> point = new LinkedHashMap<>();
        point.put(
                "time",
                InstantCell.ofEpoch(
                        seconds,
                        Instant.ofEpochMilli(Math.round(1000 * seconds)).toString()));
        point.put("value", value);
        labels.forEach(point::putIfAbsent);
        return new Entry(line, point);
    }

    private ShiftwatchException refusal(String fault) {
        return ShiftwatchException.badInput(name + ", row " + line + " " + fault);
    }

    @Override
    public void close() {
        try {
            json.close();
        } catch (IOException unreadable) {
            throw DataSource.unreadable(name, unreadable);
        }
    }
}
