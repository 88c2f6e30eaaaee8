package io.shiftwatch.engines.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.junit.jupiter.api.Test;

class CountTableTest {
    @Test
    void drawsWhatCommonsRngDrawsFromTheSameBits() {
        for (double mean : new double[] {0.01, 4, 200}) {
            double[] probabilities = IntStream.range(0, 400)
                    .mapToDouble(new Poisson(mean)::density)
                    .toArray();
            DiscreteSampler ours = new CountTable(new SplittableRandom(1)::nextLong, probabilities);
            DiscreteSampler theirs = GuideTableDiscreteSampler.of(new SplittableRandom(1)::nextLong, probabilities);
            for (int i = 0; i < 100_000; i++) {
                assertEquals(theirs.sample(), ours.sample());
            }
        }
    }

    @Test
    void extremeBitsGiveTheFirstAndLastCounts() {
        double[] probabilities = {1, 2, 1};
        assertEquals(0, new CountTable(() -> 0L, probabilities).sample());
        assertEquals(2, new CountTable(() -> -1L, probabilities).sample());
    }
}
