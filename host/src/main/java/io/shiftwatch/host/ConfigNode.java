package io.shiftwatch.host;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/**
 * A value in a YAML file that knows its key and its line. Only the syntax tree is built, so a file can construct no
 * object, and text such as {@code no} or {@code 010} is read as it is written.
 */
record ConfigNode(Path file, String key, Node node) {
    private static final int LARGEST_FILE = 1 << 20;

    /** Returns the file's document, unless it is empty. */
    static Optional<ConfigNode> read(Path file, @Nullable String text) {
        try {
            if (text == null && Files.size(file) > LARGEST_FILE) {
                throw ShiftwatchException.badInput(
                        file + " is larger than 1 MB, which is too large for a config file.");
            }
            Node root = new Yaml(new LoaderOptions())
                    .compose(new StringReader(text == null ? Files.readString(file) : text));
            return Optional.ofNullable(root).map(found -> new ConfigNode(file, "", found));
        } catch (NoSuchFileException absent) {
            throw ShiftwatchException.badInput("The config file " + file + " does not exist. Check the path.", absent);
        } catch (CharacterCodingException foreign) {
            throw ShiftwatchException.badInput(
                    "The config file " + file + " is not UTF-8 text. Save it as UTF-8.", foreign);
        } catch (MarkedYAMLException malformed) {
            String line = malformed.getProblemMark() == null
                    ? ""
                    : ", line " + (malformed.getProblemMark().getLine() + 1);
            throw ShiftwatchException.badInput(
                    file + line + ": This is not valid YAML: " + malformed.getProblem() + ".", malformed);
        } catch (IOException | YAMLException | NumberFormatException unreadable) {
            throw ShiftwatchException.badInput(
                    "The config file " + file + " cannot be read: " + unreadable.getMessage(), unreadable);
        }
    }

    /** Returns the entries of a section, in order. {@code valid} is null where the user chooses the keys. */
    Map<String, ConfigNode> entries(@Nullable Collection<String> valid) {
        if (isEmpty()) {
            return Map.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw wrong("lines of the form 'key: value'");
        }
        Map<String, ConfigNode> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : merged(mapping, Collections.newSetFromMap(new IdentityHashMap<>()))) {
            SettingText name = new ConfigNode(file, "A key", tuple.getKeyNode()).text();
            if (valid != null && !valid.contains(name.text())) {
                throw name.locate(Names.unknown(key.isEmpty() ? "key" : key + " key", name.text(), valid));
            }
            String path = key.isEmpty() ? name.text() : key + "." + name.text();
            if (entries.put(name.text(), new ConfigNode(file, path, tuple.getValueNode())) != null) {
                throw name.refuse(path + " is given twice. Keep one.");
            }
        }
        return entries;
    }

    /** Returns a section's own lines, and those of its merge keys that neither it nor an earlier merge overrides. */
    private List<NodeTuple> merged(MappingNode mapping, Set<Node> seen) {
        List<NodeTuple> tuples = new ArrayList<>();
        List<Node> sources = new ArrayList<>();
        for (NodeTuple tuple : seen.add(mapping) ? mapping.getValue() : List.<NodeTuple>of()) {
            if (tuple.getKeyNode().getTag().equals(Tag.MERGE)) {
                sources.addAll(
                        tuple.getValueNode() instanceof SequenceNode list
                                ? list.getValue()
                                : List.of(tuple.getValueNode()));
            } else {
                tuples.add(tuple);
            }
        }
        for (Node source : sources) {
            if (!(source instanceof MappingNode section)) {
                throw new ConfigNode(file, "What << merges", source).wrong("a section");
            }
            Set<String> taken = tuples.stream().map(this::name).collect(Collectors.toSet());
            merged(section, seen).stream()
                    .filter(tuple -> !taken.contains(name(tuple)))
                    .forEach(tuples::add);
        }
        return tuples;
    }

    private String name(NodeTuple tuple) {
        return new ConfigNode(file, "A key", tuple.getKeyNode()).text().text();
    }

    /** Reads a list whose entries are whole, or a single value with commas between the entries. */
    List<SettingText> names() {
        return node instanceof SequenceNode
                ? texts()
                : texts().stream()
                        .flatMap(all -> Stream.of(all.text().split(",", -1)))
                        .map(this::here)
                        .toList();
    }

    SettingText text() {
        return scalar("a single value");
    }

    /** Reads a list, for which a single value may stand. */
    List<SettingText> texts() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> new ConfigNode(file, "An entry of " + key, item).text())
                    .toList();
        }
        return isEmpty() ? List.of() : List.of(scalar("a list, such as [a, b]"));
    }

    double number() {
        double value = Numbers.parse(scalar("a number").text());
        if (!Double.isFinite(value)) {
            throw wrong("a number");
        }
        return value;
    }

    long whole() {
        try {
            return new BigDecimal(scalar("a whole number").text()).longValueExact();
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw wrong("a whole number");
        }
    }

    int count() {
        long value = whole();
        if (value < 1 || value > Integer.MAX_VALUE) {
            throw wrong("from 1 to " + Integer.MAX_VALUE);
        }
        return (int) value;
    }

    boolean truth() {
        String text = scalar("true or false").text();
        if (!text.matches("true|True|TRUE|false|False|FALSE")) {
            throw wrong("true or false");
        }
        return Boolean.parseBoolean(text);
    }

    /** Returns a text as a setting that was made on this line. */
    SettingText here(String text) {
        return new SettingText(text, file + ", line " + (node.getStartMark().getLine() + 1));
    }

    private SettingText scalar(String expected) {
        if (!(node instanceof ScalarNode scalar)
                || isEmpty()
                || (scalar.getValue().isBlank() && !scalar.getValue().equals("\t"))) {
            throw wrong(expected);
        }
        return here(scalar.getValue());
    }

    private boolean isEmpty() {
        return node instanceof ScalarNode && node.getTag().equals(Tag.NULL);
    }

    private ShiftwatchException wrong(String expected) {
        String found = node instanceof ScalarNode scalar
                ? scalar.getValue().isBlank() ? "empty" : "'" + scalar.getValue() + "'"
                : node instanceof SequenceNode ? "a list" : "a section";
        return here("").refuse((key.isEmpty() ? "The file" : key) + " must be " + expected + ", not " + found + ".");
    }
}
