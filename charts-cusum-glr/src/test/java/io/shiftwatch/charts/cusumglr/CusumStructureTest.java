package io.shiftwatch.charts.cusumglr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.Sided;
import io.shiftwatch.api.Signal;
import io.shiftwatch.api.structure.CusumPair;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Structure;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CusumStructureTest {
    @Test
    void theStructureHasTheRunsSumsAndSignals() {
        InControl state = InControl.of(10, 2);
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Sided sided = Sided.values()[trial % 3];
            Cusum chart = Cusum.of(random.nextDouble(), random.nextDouble(1, 5))
                    .withSided(sided)
                    .withHeadStart(trial % 2 * 0.5);
            Structure structure = chart.structure(state).orElseThrow();
            assertThat(structure).isInstanceOf(sided == Sided.TWO ? CusumPair.class : Recursion.class);
            List<Recursion> halves = structure instanceof CusumPair pair
                    ? List.of(pair.upper(), pair.lower())
                    : List.of((Recursion) structure);
            double[] sums = halves.stream().mapToDouble(Recursion::start).toArray();
            ChartRun run = chart.start(state);
            for (int t = 1; t <= 50; t++) {
                double x = 10 + 3 * random.nextGaussian();
                Signal signal = run.update(x);
                boolean signals = false;
                for (int i = 0; i < sums.length; i++) {
                    Recursion half = halves.get(i);
                    sums[i] = Math.max(half.floor(), half.carry(sums[i]) + half.gain() * x);
                    signals |= half.limitsAt(t).signals(sums[i]);
                    assertThat(run.detail(sided == Sided.LOWER ? 1 : i)).isCloseTo(sums[i], within(1e-9));
                }
                assertThat(signal != Signal.NONE).isEqualTo(signals);
            }
        }
    }
}
