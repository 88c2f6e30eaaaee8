package io.shiftwatch.app.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.Numbers;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The samples of some bytes, each as {@code label=values}, and the notices. */
record Reading(List<String> samples, String notices) {
    static Series open(InputStream input, String flags) {
        DataOptions options = new DataOptions();
        if (flags != null && !flags.isEmpty()) {
            CommandLine.populateCommand(options, flags.split(" "));
        }
        return Series.open(new DataSource("-", input), options);
    }

    /** Reads lines written with a tilde or a line break between them. */
    static Reading read(String lines, String flags) {
        return of(lines.replace('~', '\n').getBytes(UTF_8), flags);
    }

    static Reading of(byte[] bytes, String flags) {
        try (Series series = open(new ByteArrayInputStream(bytes), flags)) {
            List<String> samples = new ArrayList<>();
            for (Sample sample = series.next(); sample != null; sample = series.next()) {
                samples.add((sample.label() == null ? "" : sample.label() + "=")
                        + Arrays.stream(sample.values(), 0, sample.count())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining("+")));
            }
            return new Reading(samples, String.join(" ", series.warnings()));
        }
    }
}
