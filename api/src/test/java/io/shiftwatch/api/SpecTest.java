package io.shiftwatch.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecTest {
    private static final Parameter<Double> LAMBDA = Parameter.number(
                    "lambda", Range.above(0).atMost(1), "")
            .withDefault(0.1)
            .tunedBetween(0.01, 1);
    private static final Parameter<Double> LIMIT = Parameter.limit("");
    private static final Parameter<Double> UPPER =
            Parameter.number("upper", Range.any(), "").inPlaceOfLimit();
    private static final Parameter<Integer> WINDOW =
            Parameter.integer("window", 1, 99, "").optional();
    private static final Parameter<List<Double>> WEIGHTS =
            Parameter.list("weights", Range.above(0), "").optional();
    private static final Chart CHART = inControl -> null;
    private static final ChartType TYPE =
            ChartType.of("fake", "", List.of(LAMBDA, LIMIT, UPPER, WINDOW, WEIGHTS, Sided.PARAMETER), spec -> CHART);

    @Test
    void aSpecReadsBackFromItsText() {
        Spec<Chart> spec = TYPE.spec("sided=upper, weights=0.2/1e-9,window=12,limit=3.0");
        assertThat(spec).hasToString("fake:lambda=0.1,limit=3,window=12,weights=0.2/1e-9,sided=upper");
        assertThat(TYPE.spec(spec.toString().substring("fake:".length()))).isEqualTo(spec);
        assertThat(spec.get(WEIGHTS)).containsExactly(0.2, 1e-9);
        assertThat(spec.values()).containsEntry("sided", "upper").doesNotContainKey("upper");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "lambda=0|above 0 and at most 1", "lambda=NaN|above 0 and at most 1", "lambda=0.1d|above 0",
                        "limit=1e999|above 0",
                "upper=Infinity|a finite number", "window=2.5|whole number", "weights=1//2|a list",
                        "lamda=0.2|Choose from: lambda,",
                "sided=uper|Choose from: upper,", "lambda=0,2|above 0", "limit=2,5|key=value", "limit=1,limit=2|twice",
                "limit=1,upper=2|limits twice", "lambda=0.2|write fake:lambda=0.2,limit=VALUE"
            })
    void badInputNamesTheFix(String text, String advice) {
        assertThatThrownBy(() -> TYPE.spec(text).create())
                .isInstanceOf(ShiftwatchException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void anotherParameterMayStandInForTheLimit() {
        assertThat(TYPE.spec().hasLimit()).isFalse();
        assertThat(TYPE.spec("upper=4").hasLimit()).isTrue();
        assertThat(TYPE.spec("upper=4").create()).isSameAs(CHART);
    }

    @Test
    void everyNumberReadsBackExactly() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            assertThat(Numbers.parse(Numbers.exact(value))).isEqualTo(value);
        }
    }
}
