package io.shiftwatch.engines.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.structure.Recursion;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.process.StandardProcesses;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A CUSUM whose numbers are all tenths has a finite chain, which is solved here as Brook and Evans (1972) do. */
class CountCyclesTest {
    @ParameterizedTest
    @CsvSource({
        "4,1,50,80,0", "4,1,47,123,60", "4,-1,31,95,0", "4,-1,33,100,50", "0.3,1,7,41,0",
        "4,1,41,200,0", "4,1,20,150,0", "4,1,61,200,0", "30,-1,270,160,0", "2,1,25,3,0"
    })
    void theStatedErrorCoversTheFiniteChain(double mean, int sign, int reference, int limit, int start) {
        RealMatrix chain = MatrixUtils.createRealIdentityMatrix(limit);
        PoissonDistribution law = new PoissonDistribution(mean);
        for (int count = 0; count < 150; count++) {
            double probability = law.probability(count);
            for (int from = 0; from < limit; from++) {
                int to = Math.max(0, from + sign * (10 * count - reference));
                if (to < limit) {
                    chain.addToEntry(from, to, -probability);
                }
            }
        }
        double truth = new LUDecomposition(chain)
                .getSolver()
                .solve(new ArrayRealVector(limit, 1))
                .getEntry(start);

        Recursion rule = Recursion.linear(1, sign, -sign * reference / 10.0)
                .floor(0)
                .start(start / 10.0)
                .limits(Thresholds.reaching(Double.NEGATIVE_INFINITY, limit / 10.0))
                .build();
        ArlRequest request = ArlRequest.builder(
                        Declared.chart(rule),
                        StandardProcesses.TYPES.stream()
                                .filter(type -> type.id().equals("poisson"))
                                .findAny()
                                .orElseThrow()
                                .spec()
                                .with("mean", mean))
                .build();
        for (double tolerance : new double[] {1e-2, 1e-9}) {
            Estimate arl = new MarkovEngine()
                    .compute(
                            request,
                            EngineSettings.builder().tolerance(tolerance).build())
                    .arl();
            assertThat(arl.value()).isCloseTo(truth, within(arl.error().orElseThrow()));
            assertThat(arl.error().orElseThrow() / truth).isLessThan(Math.max(1e-5, tolerance));
        }
    }
}
