package io.shiftwatch.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shiftwatch.api.Numbers;
import io.shiftwatch.api.flag.Flag;
import io.shiftwatch.api.flag.FlagValues;
import io.shiftwatch.data.option.DataFlags;
import io.shiftwatch.data.option.DataOptions;
import io.shiftwatch.data.sample.SampleBuffer;
import io.shiftwatch.data.sample.SampleReader;
import io.shiftwatch.data.sample.SampleStream;
import io.shiftwatch.data.source.DataSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The samples of some bytes, each as {@code label=values}, and the notices. */
public record Reading(List<String> samples, String notices) {
    /** Reads flags as a shell and the command line would. */
    public static DataOptions options(String flags) {
        Iterator<String> words = Pattern.compile("(?:'[^']*'|\\\\'|[^ '])+")
                .matcher(flags == null ? "" : flags)
                .results()
                .map(MatchResult::group)
                .map(word -> word.replaceAll("\\\\(')|'", "$1"))
                .iterator();
        FlagValues values = FlagValues.NONE;
        while (words.hasNext()) {
            String[] word = words.next().split("=", 2);
            Flag flag = word[0].equals("--exclude")
                    ? new Flag("exclude", Flag.Kind.LIST, "", "")
                    : DataFlags.ALL.stream()
                            .filter(known -> known.toString().equals(word[0]))
                            .findFirst()
                            .orElseThrow();
            values = values.with(
                    flag, word.length > 1 ? word[1] : flag.kind() == Flag.Kind.SWITCH ? "true" : words.next());
        }
        return DataOptions.of(values);
    }

    public static SampleReader open(InputStream input, String flags) {
        return SampleReader.open(DataSource.ofArgument("-", input), options(flags));
    }

    /** Reads lines written with a tilde or a line break between them. */
    static Reading read(String lines, String flags) {
        return of(lines.replace('~', '\n').getBytes(UTF_8), flags);
    }

    static Reading of(byte[] bytes, String flags) {
        return of(open(new ByteArrayInputStream(bytes), flags));
    }

    /** Takes all that a reader has, and closes it. A sample of a grouped table has its key before it. */
    static Reading of(SampleReader series) {
        try (series) {
            List<SampleStream> streams = new ArrayList<>();
            series.listen(streams::add);
            List<String> samples = new ArrayList<>();
            for (SampleBuffer sample = series.next(); sample != null; sample = series.next()) {
                String key = streams.get(sample.stream()).key();
                samples.add((key == null ? "" : key + ":")
                        + (sample.label() == null ? "" : sample.label() + "=")
                        + Arrays.stream(sample.values(), 0, sample.count())
                                .mapToObj(Numbers::exact)
                                .collect(Collectors.joining("+")));
            }
            Stream<String> ofKeys = streams.stream()
                    .filter(stream -> stream.key() != null)
                    .flatMap(stream -> stream.warnings().stream());
            return new Reading(
                    samples, Stream.concat(series.warnings().stream(), ofKeys).collect(Collectors.joining(" ")));
        }
    }

    /** Returns the samples' values, with spaces between them. */
    String values() {
        return samples.stream()
                .map(sample -> sample.substring(sample.lastIndexOf('=') + 1))
                .collect(Collectors.joining(" "));
    }

    /** Returns the samples, with spaces between them. */
    String text() {
        return String.join(" ", samples);
    }
}
