package io.shiftwatch.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class GaussLegendreTest {
    @Test
    void threeNodesHaveTheirClosedForm() {
        GaussLegendre rule = GaussLegendre.of(3);
        assertArrayEquals(new double[] {-Math.sqrt(0.6), 0, Math.sqrt(0.6)}, rule.nodes(), 1e-15);
        assertArrayEquals(new double[] {5.0 / 9, 8.0 / 9, 5.0 / 9}, rule.weights(), 1e-15);
    }

    @Test
    void integratesPowersBelowTwiceItsSize() {
        for (int size : new int[] {1, 2, 7, 40, 256, 257}) {
            double[] nodes = GaussLegendre.of(size).nodes();
            double[] weights = GaussLegendre.of(size).weights();
            for (int power = 0; power < 2 * size; power++) {
                double sum = 0;
                for (int i = 0; i < size; i++) {
                    sum += weights[i] * Math.pow(nodes[i], power);
                }
                assertEquals(power % 2 == 0 ? 2.0 / (power + 1) : 0, sum, 1e-14, size + " nodes, power " + power);
            }
        }
    }

    @Test
    void aCallerCannotSpoilTheRuleForOthers() {
        GaussLegendre.of(1).nodes()[0] = 5;
        GaussLegendre.of(1).weights()[0] = 5;
        assertEquals(0, GaussLegendre.of(1).nodes()[0], 0);
        assertEquals(2, GaussLegendre.of(1).weights()[0]);
    }

    @Test
    void refusesNoNodes() {
        assertThrows(IllegalArgumentException.class, () -> GaussLegendre.of(0));
    }
}
