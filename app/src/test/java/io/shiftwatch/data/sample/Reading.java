package io.shiftwatch.data.sample;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** The samples of some bytes, each as {@code label=values}, and the notices. */
record Reading(List<String> samples, String notices) {
    static SampleReader open(InputStream input, String flags) {
        FlagValues values = FlagValues.NONE;
        String[] words = flags == null || flags.isEmpty() ? new String[0] : flags.split(" ");
        for (int i = 0; i < words.length; i += 2) {
            String name = words[i];
            values = values.with(
                    DataFlags.ALL.stream()
                            .filter(flag -> flag.toString().equals(name))
                            .findFirst()
                            .orElseThrow(),
                    words[i + 1]);
        }
        return SampleReader.open(DataSource.ofArgument("-", input), DataOptions.of(values));
    }

    /** Reads lines written with a tilde or a line break between them. */
    static Reading read(String lines, String flags) {
        return of(lines.replace('~', '\n').getBytes(UTF_8), flags);
    }

    static Reading of(byte[] bytes, String flags) {
        try (SampleReader series = open(new ByteArrayInputStream(bytes), flags)) {
            List<String> samples = new ArrayList<>();
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                samples.add((sample.label() == null ? "" : sample.label() + "=")
                        + Arrays.stream(sample.values(), 0, sample.count())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining("+")));
            }
            return new Reading(samples, String.join(" ", series.warnings()));
        }
    }
}
