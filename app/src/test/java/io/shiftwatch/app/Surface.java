package io.shiftwatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.OptionSpec;

/** Finds, by running the product, all that scripts may rely on. Each thing is a line of text. */
final class Surface {
    private static final Pattern CHOICES = Pattern.compile("(?:Choose from:|is not one of) ([\\w, -]+)\\.");
    private static final ObjectMapper JSON = new ObjectMapper();

    private static final String WATCHED = "monitor DATA --column x --time t --chart shewhart:limit=3 ";
    private static final String ARL = "arl --chart shewhart:limit=3";

    /** Runs that between them show every key and column. The first word names the layout of its CSV, or is a hyphen. */
    private static final List<String> RUNS = List.of(
            "plain " + WATCHED + "--baseline 30 --exclude 2 --state STATE",
            "cusum monitor DATA --column x --time t --chart cusum:limit=4 --mean 0 --sd 1",
            "several " + WATCHED + "--chart moving-range:limit=1 --mean 0 --sd 1 --runs 100",
            "grouped " + WATCHED.replace("column x", "column y") + "--baseline 20 --group-by k --state STATE",
            "- monitor DATA --column x --time t --chart shewhart --mean 0 --sd 1 --group-by k --fleet-arl0 99",
            "- monitor DATA --column x --time t --chart shewhart --baseline 30 --guarantee 0.9",
            "- monitor DATA --column x --time t --chart shewhart --baseline 30 --guarantee 0.9 --group-by k",
            "- monitor DATA --column x --time t --chart shewhart:limit=100 --baseline 30",
            "- " + WATCHED + "--baseline 40 --process max --runs 100",
            "- monitor DATA --variables x,z --time t --chart t2 --baseline 30",
            "modelled monitor DATA --column x --time t --chart shewhart --baseline 30 --process auto --period 3",
            "- monitor DATA --column x --time t --chart shewhart --baseline 20 --process auto --period 3 --group-by k",
            "plain analyze DATA --column x --time t --lsl -4 --usl 14 --target 5",
            "- analyze DATA --column x --time t --stages 53 --period 3 --exclude 3 --lsl -4",
            "- analyze DATA --column x --time t --stages none --group-by k",
            "- analyze DATA --column slow --time t",
            "plain " + ARL,
            "detailed " + ARL + " --quantiles 0.5 --within 10 --shift 2 --change-at 5 --runs 100",
            "published arl --chart cusum:limit=4 --engine siegmund",
            "- " + ARL + " --baseline 50 --subgroup-size 5 --tolerance 0.01",
            "- " + ARL + " --mean-error 0.1",
            "- arl --chart shewhart:limit=100",
            "plain design --chart shewhart --arl0 50",
            "published design --chart cusum:k=0.5 --arl0 50 --optimize-for 1 --engine siegmund",
            "- design --chart shewhart --arl0 50 --baseline 50 --subgroup-size 5 --guarantee 0.9 --tolerance 0.01",
            "- design --chart cusum:k=0.5 --arl0 50 --optimize-for 1",
            "plain compare --chart shewhart --chart cusum --arl0 50 --shift 1",
            "published compare --chart cusum:k=0.5 --chart cusum:k=1 --arl0 50 --shift 1 --engine siegmund",
            "- " + ARL + " --subgroup-size 5",
            "- design --chart shewhart --arl0 50 --subgroup-size 5",
            "departed " + ARL + " --scale 2 --drift 0.1",
            "departed design --chart shewhart --arl0 50 --scale 2 --drift 0.1",
            "departed compare --chart shewhart --chart cusum --arl0 50 --scale 2 --drift 0.1",
            "tables reproduce",
            "cells reproduce khamrod-1 --runs 100",
            "plain list --config CONFIG");

    private final Set<String> lines = new TreeSet<>();
    private final Set<String> nulls = new TreeSet<>();
    private final Path folder;
    private final Path data;

    private Surface(Path folder) throws IOException {
        this.folder = folder;
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("t,k,x,y,z,slow\n");
        double slow = 0;
        for (int t = 1; t <= 60; t++) {
            double x = random.nextGaussian() + (t > 50 ? 9 : 0);
            slow = 0.6 * slow + x - (t > 50 ? 9 : 0);
            rows.append(t + "," + "ab".charAt(t % 2) + "," + x + "," + (t == 60 ? "oops" : x) + "," + t % 7 + "," + slow
                    + "\n");
        }
        this.data = Files.writeString(folder.resolve("data.csv"), rows);
    }

    /** Returns the lines in order. It writes its own files in {@code folder}. */
    static Set<String> of(Path folder) throws IOException {
        Surface surface = new Surface(folder);
        surface.commands();
        surface.catalog();
        configKeys(folder).forEach(key -> surface.lines.add("config " + key));
        surface.exitCodes();
        surface.provisionalAlarm();
        for (String run : RUNS) {
            surface.outputs(run.split(" ", 2)[0], run.split(" ", 2)[1]);
        }
        // A key that was null in every run has no known type, but must not go unlisted.
        for (String key : surface.nulls) {
            if (surface.lines.stream().noneMatch(line -> line.startsWith(key + ":") || line.startsWith(key + "."))) {
                surface.lines.add(key + ": null");
            }
        }
        return surface.lines;
    }

    /** Returns the keys of a config file, as {@code section.key}. The refusal of an unknown key lists them. */
    static List<String> configKeys(Path folder) throws IOException {
        List<String> keys = new ArrayList<>();
        for (String key : keysIn(folder, "unknown: 1")) {
            keys.add(key);
            keysIn(folder, key + ": {unknown: shewhart}").forEach(inner -> keys.add(key + "." + inner));
        }
        return keys;
    }

    private static List<String> keysIn(Path folder, String yaml) throws IOException {
        return choices(Outcome.of("list --config %", Files.writeString(folder.resolve("keys.yaml"), yaml)));
    }

    private static List<String> choices(Outcome refusal) {
        Matcher found = CHOICES.matcher(refusal.err());
        return found.find() ? List.of(found.group(1).split(", ")) : List.of();
    }

    private void commands() {
        for (String word : List.of("--help", "-h", "help", "--version", "-V")) {
            assertThat(Outcome.of(word).code()).as(word).isZero();
            lines.add("command " + word);
        }
        for (CommandType<?> type : CommandType.ALL) {
            String command = type.name();
            lines.add("command " + command);
            for (OptionSpec option : new Arguments<>(type).options()) {
                String takes = option.arity().max() == 0 || option.type() == boolean.class
                        ? "switch"
                        : option.splitRegex().isEmpty() ? option.isMultiValue() ? "repeated" : "value" : "list";
                for (String name : option.names()) {
                    lines.add("flag " + command + " " + name + ": " + takes + (option.required() ? ", required" : ""));
                }
            }
            if (lines.contains("flag " + command + " --format: value")) {
                values(command, "", "--format");
            }
        }
        for (String flag : List.of(
                "--after-alarm", "--change-point", "--sigma", "--delimiter", "--decimal", "--date-order", "--order")) {
            values("monitor", " " + data, flag);
        }
    }

    private void values(String command, String arguments, String flag) {
        choices(Outcome.of(command + arguments + " " + flag + " ?"))
                .forEach(value -> lines.add("value " + command + " " + flag + " " + value));
    }

    private void catalog() throws IOException {
        JsonNode list = Outcome.of("list --format json").json();
        Map.of("chart", "charts", "process", "processes", "engine", "engines").forEach((kind, key) -> {
            for (JsonNode entry : list.get(key)) {
                String name = kind + " " + entry.get("id").asText();
                lines.add(name + (entry.has("kind") ? ": " + entry.get("kind").asText() : ""));
                for (JsonNode parameter : entry.path("parameters")) {
                    String need = parameter.get("required").asBoolean() ? "required" : "optional";
                    lines.add(name + " " + parameter.get("name").asText() + ": "
                            + parameter.get("values").asText() + "; "
                            + (parameter.hasNonNull("default")
                                    ? "default " + parameter.get("default").asText()
                                    : need));
                }
            }
        });
        Outcome.HOST.catalog().tables().forEach(table -> lines.add("table " + table.id()));
    }

    private void exitCodes() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.writeString(plugins.resolve("torn.jar"), "PK");
        String alarming = WATCHED + "--mean 0 --sd 1 --format csv";
        Map.of(
                        "a change under --fail-on-change",
                        "analyze DATA --column x --fail-on-change",
                        "done, with an alarm",
                        alarming,
                        "done, with a stream that failed",
                        alarming.replace("column x", "column y") + " --group-by k",
                        "a broken plugin",
                        "list --plugins " + plugins,
                        "an unknown flag",
                        "list --unknown",
                        "bad data",
                        alarming.replace("column x", "column y"),
                        "an alarm under --fail-on-alarm",
                        alarming + " --fail-on-alarm")
                .forEach((meaning, command) -> lines.add("exit "
                        + Outcome.of(command.replace("DATA", data.toString())).code() + " " + meaning));
    }

    private void provisionalAlarm() throws IOException {
        Path unended = Files.writeString(folder.resolve("unended.csv"), "t,x\n1,0\n2,9");
        String command = WATCHED.replace("DATA", unended.toString()) + "--mean 0 --sd 1 --state STATE";
        keys("json monitor .alarms", JSON.readTree(output(command, "json")).get("alarms"));
        keys("jsonl monitor ", JSON.readTree(output(command, "jsonl")));
    }

    private String output(String command, String format) throws IOException {
        Path state = folder.resolve("state.json");
        Files.deleteIfExists(state);
        Path config = Files.writeString(folder.resolve("named.yaml"), "charts: {mine: shewhart}");
        Outcome outcome = Outcome.of(command.replace("DATA", data.toString())
                        .replace("STATE", state.toString())
                        .replace("CONFIG", config.toString())
                + " --format " + format);
        assertThat(outcome.code()).as(command + ": " + outcome.err()).isZero();
        return outcome.out();
    }

    private void outputs(String layout, String command) throws IOException {
        String name = command.split(" ", 2)[0];
        keys("json " + name + " ", JSON.readTree(output(command, "json")));
        if (layout.equals("-")) {
            return;
        }
        String[] columns = output(command, "csv").split("\n", 2)[0].split(",");
        for (int i = 0; i < columns.length; i++) {
            lines.add(String.format(Locale.ROOT, "csv %s, %s %02d %s", name, layout, i + 1, columns[i]));
        }
        if (name.equals("monitor")) {
            for (String line : output(command, "jsonl").lines().toList()) {
                keys("jsonl monitor ", JSON.readTree(line));
            }
        }
    }

    private void keys(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties().forEach(member -> keys(path + "." + member.getKey(), member.getValue()));
        } else if (node.isArray()) {
            lines.add(path + ": list");
            // Whether a run has a warning is no part of the surface.
            if (!path.endsWith("warnings")) {
                node.forEach(element -> keys(path + "[]", element));
            }
        } else if (node.isNull()) {
            nulls.add(path);
        } else {
            lines.add(path + ": " + node.getNodeType().name().toLowerCase(Locale.ROOT));
        }
    }
}
