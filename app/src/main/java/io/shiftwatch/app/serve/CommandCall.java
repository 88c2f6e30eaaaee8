package io.shiftwatch.app.serve;

import io.shiftwatch.api.Progress;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Json;
import io.shiftwatch.app.output.ShellCommand;
import io.shiftwatch.app.output.Terminal;
import io.shiftwatch.data.source.HeldBytes;
import java.io.ByteArrayOutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One run of a command, in memory. Another thread may ask how far it has come. */
final class CommandCall implements Progress {
    private final ServedHost served;
    private final Endpoint endpoint;
    private final List<String> flags;
    private final ServeLimits limits;
    private final BooleanSupplier cancelled;
    private volatile Step step = new Step("", 0, 1);

    private record Step(String task, long done, long total) {}

    CommandCall(
            ServedHost served, Endpoint endpoint, List<String> flags, ServeLimits limits, BooleanSupplier cancelled) {
        this.served = served;
        this.endpoint = endpoint;
        this.flags = flags;
        this.limits = limits;
        this.cancelled = cancelled;
    }

    /** Returns what the command prints with {@code --format json}. */
    byte[] forApi(byte[] data) {
        return run(new HeldBytes("The body", data), null);
    }

    /** Returns that, the command's report, and the command line that gives both. The name is only ever shown. */
    Json forPage(String name, byte[] data) {
        List<String> words = new ArrayList<>(List.of("shiftwatch", endpoint.command()));
        if (endpoint.takesData()) {
            words.add(name.startsWith("-") ? "./" + name : name);
        }
        words.addAll(flags);
        words.addAll(served.words());
        StringWriter page = new StringWriter();
        byte[] result = run(new HeldBytes(name, data), new CommandRunner.PageOrder(page, words));
        return new Json()
                .put("result", new String(result, StandardCharsets.UTF_8))
                .put("report", page.toString())
                .put("command", ShellCommand.of(words));
    }

    private byte[] run(HeldBytes data, CommandRunner.@Nullable PageOrder order) {
        List<String> words = new ArrayList<>(endpoint.takesData() ? List.of("-") : List.of());
        words.add("--format=json");
        words.addAll(flags);
        Answer answer = new Answer();
        Terminal terminal = Terminal.embedded(data, answer, this, cancelled);
        try {
            served.commands().run(endpoint.command(), words, terminal, order);
            terminal.flush();
        } catch (ShiftwatchException failure) {
            throw failure.getCause() instanceof Refusal tooLong ? tooLong : failure;
        }
        return answer.toByteArray();
    }

    @Override
    public void report(String task, long done, long total) {
        step = new Step(task, done, total);
    }

    Json progress() {
        Step now = step;
        return new Json().put("task", now.task()).put("done", now.done()).put("total", now.total());
    }

    /** The output, up to the limit. */
    private final class Answer extends ByteArrayOutputStream {
        @Override
        public synchronized void write(byte[] bytes, int offset, int length) {
            if (size() + length > limits.bytes()) {
                throw new Refusal(
                        HttpStatus.PAYLOAD_TOO_LARGE_413,
                        "The answer is larger than " + limits.size() + ", which is the limit. Use the command line.");
            }
            super.write(bytes, offset, length);
        }
    }
}
