package io.shiftwatch.app.serve;

import io.shiftwatch.api.Names;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.app.serve.CommandRunner.FlagHelp;
import io.shiftwatch.host.Catalog;
import io.shiftwatch.host.Shiftwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.jetty.util.Fields;

/**
 * Turns a query's parameters into a command's words. Each is one {@code --flag=value}, so a value never becomes a flag
 * or a file's name. Whatever could name a file on the server is refused.
 */
final class QueryWords {
    /** Beside the options whose value is a path, these have no meaning in one request with one JSON answer. */
    private static final Set<String> NOT_OFFERED = Set.of("follow", "all-new", "format", "threads", "help");

    private final Shiftwatch host;
    private final CommandRunner commands;
    private final Map<Endpoint, List<FlagHelp>> flags = new ConcurrentHashMap<>();

    QueryWords(Shiftwatch host, CommandRunner commands) {
        this.host = host;
        this.commands = commands;
    }

    /** Returns the options that a request may give. */
    List<FlagHelp> offered(Endpoint endpoint) {
        return all(endpoint).stream().filter(flag -> !isRefused(flag)).toList();
    }

    private List<FlagHelp> all(Endpoint endpoint) {
        return flags.computeIfAbsent(endpoint, each -> commands.flags(each.command()));
    }

    private static boolean isRefused(FlagHelp flag) {
        return NOT_OFFERED.contains(flag.name()) || flag.label().matches("(FILE|DIR|FOLDER|PATH).*");
    }

    /** Returns the words for the parameters. A switch with no value is on. */
    List<String> of(Endpoint endpoint, Fields query) {
        List<String> words = new ArrayList<>();
        for (Fields.Field field : query) {
            FlagHelp flag = find(endpoint, field.getName());
            for (String value : field.getValues()) {
                if (flag.label().equals("SPEC")) {
                    checkSpec(value);
                }
                words.add("--" + flag.name() + "=" + (flag.label().isEmpty() && value.isEmpty() ? "true" : value));
            }
        }
        return words;
    }

    private FlagHelp find(Endpoint endpoint, String name) {
        FlagHelp flag = all(endpoint).stream()
                .filter(each -> each.name().equals(name))
                .findAny()
                .orElseThrow(() -> Names.unknown(
                        "parameter",
                        name,
                        offered(endpoint).stream().map(FlagHelp::name).toList()));
        if (isRefused(flag)) {
            throw ShiftwatchException.badInput("A request cannot give '" + name + "'. Leave it out"
                    + (name.equals("config") || name.equals("plugins")
                            ? ", and give --" + name + " to shiftwatch serve."
                            : ", or use the command line."));
        }
        return flag;
    }

    /** Tells whether a parameter might name a file: none of our own does, but an outside plugin's free text could. */
    static boolean mayNameFile(Catalog.Entry<?> entry, Parameter<?> parameter) {
        return entry.isFromFolder() && parameter.isText();
    }

    /** The text is not parsed, because the plugin's own check of a value might already open the file. */
    private void checkSpec(String spec) {
        String[] parts = spec.split(":", 2);
        if (parts.length == 1) {
            return;
        }
        String id = parts[0].strip();
        String type = Optional.ofNullable(host.namedCharts().get(id))
                .map(named -> named.id())
                .orElse(id);
        List<String> keys = Stream.of(parts[1].split(",", -1))
                .map(assignment -> assignment.split("=", 2)[0].strip())
                .toList();
        List<Catalog.Entry<? extends SpecType<?>>> entries =
                new ArrayList<>(host.catalog().charts());
        entries.addAll(host.catalog().processes());
        entries.removeIf(entry -> !entry.id().equals(type) && !entry.id().equals(id));
        for (Catalog.Entry<? extends SpecType<?>> entry : entries) {
            for (Parameter<?> parameter : entry.item().parameters()) {
                if (mayNameFile(entry, parameter) && keys.contains(parameter.name())) {
                    throw ShiftwatchException.badInput("A request cannot set '" + parameter.name() + "' of " + type
                            + ", because a plugin's text could name a file. Set it in a config file, and give"
                            + " --config to shiftwatch serve.");
                }
            }
        }
    }
}
