package io.shiftwatch.library;

import static io.shiftwatch.library.Library.HOST;
import static io.shiftwatch.library.Library.pick;
import static io.shiftwatch.library.Library.resultOrRefusal;
import static org.assertj.core.api.Assertions.assertThat;

import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Parameter;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.SpecType;
import io.shiftwatch.host.Catalog;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Any text is a spec that prints, reads back and works, or else is refused as bad input. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SpecPropertiesTest {
    private static final int CASES = 4000 * Library.EFFORT;
    private static final List<String> NUMBERS = List.of(
            "0 -0 1 -1 2 3 +.5 5. 0.999 0.9999999999999999 2.0000000000000004 1e-9 1e-300 4.9e-324 1e-999 1e3 1e9 1e30 1e300 1.7976931348623157e308"
                    .split(" "));
    private static final List<String> OTHERS =
            List.of("", " ", "NaN", "Infinity", "1e999", "0x1p3", "1d", "1,5", "1/", "/", "-", "e", "\u0663", "two");
    private static final String MARKS = ":=,/ .-+e0\t\n\0\"%{\u00e9\ud83d";

    @Test
    void charts() {
        check(HOST.catalog().charts(), HOST::chart, SpecPropertiesTest::run);
    }

    @Test
    void processes() {
        check(HOST.catalog().processes(), HOST::process, SpecPropertiesTest::draw);
    }

    private static <T, K extends SpecType<T>> void check(
            List<Catalog.Entry<K>> types, Function<String, Spec<T>> parser, UnaryOperator<T> use) {
        RandomGenerator random = new SplittableRandom(1);
        int used = 0;
        for (int i = 0; i < CASES; i++) {
            String sound = text(pick(random, types).item(), random);
            String text = i % 3 == 0 ? mangled(sound, random) : sound;
            Optional<Spec<T>> parsed = resultOrRefusal(text, () -> parser.apply(text));
            if (parsed.isPresent()) {
                Spec<T> spec = parsed.get();
                assertThat(parser.apply(spec.toString()))
                        .as(text)
                        .isEqualTo(spec)
                        .hasToString(spec.toString());
                used += resultOrRefusal(text, () -> use.apply(spec.create())).isPresent() ? 1 : 0;
            }
        }
        assertThat(used).as("specs that worked").isBetween(CASES / 10, CASES * 9 / 10);
    }

    private static String text(SpecType<?> type, RandomGenerator random) {
        StringJoiner text = new StringJoiner(",", type.id() + ":", "").setEmptyValue(type.id());
        for (Parameter<?> parameter : type.parameters()) {
            if (random.nextInt(10) < (parameter.isRequired() ? 9 : 3)) {
                text.add(parameter.name() + "=" + value(parameter.validValues(), random));
            }
        }
        return text.toString();
    }

    private static String value(String valid, RandomGenerator random) {
        if (random.nextInt(20) == 0) {
            return pick(random, OTHERS);
        }
        if (valid.startsWith("one of ")) {
            return pick(random, List.of(valid.substring("one of ".length()).split(", ")));
        }
        String number = random.nextBoolean() ? pick(random, NUMBERS) : Double.toString(random.nextDouble());
        return valid.startsWith("a list") && random.nextBoolean() ? number + "/" + value(valid, random) : number;
    }

    private static String mangled(String sound, RandomGenerator random) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int from = random.nextInt(text.length() + 1);
            int to = Math.min(text.length(), from + random.nextInt(4));
            String mark = String.valueOf(MARKS.charAt(random.nextInt(MARKS.length())));
            text.replace(from, to, pick(random, List.of("", mark, mark, mark.repeat(2000), sound)));
        }
        return text.toString();
    }

    private static Chart run(Chart chart) {
        InControl state = InControl.of(4, 2);
        chart.structure(state);
        ChartRun run = chart.start(state);
        for (double count : new double[] {4, 0, 9, 3}) {
            run.update(count);
            assertThat(new double[] {run.statistic(), run.lowerLimit(), run.upperLimit()})
                    .as("%s", chart)
                    .matches(shown -> Arrays.stream(shown).noneMatch(Double::isNaN));
        }
        chart.start(state).restore(run.save());
        return chart;
    }

    private static ProcessModel draw(ProcessModel process) {
        double mean = process.inControl().mean();
        process.distribution(0).ifPresent(law -> assertThat(law.cdf(mean)).isBetween(0.0, 1.0));
        double[] values = new double[8];
        process.sampler(new SplittableRandom(2)).fill(values, 0, values.length, 0);
        assertThat(values).matches(drawn -> Arrays.stream(drawn).allMatch(Double::isFinite));
        return process;
    }
}
