package io.shiftwatch.benchmarks;

import java.util.Map;

/** The rows that time the exact engines beside R's spc. */
final class ExactRows {
    private final Scorecard card;

    ExactRows(Scorecard card) {
        this.card = card;
    }

    void measure() {
        besideSpc("EWMA ARL, nine digits", "ewmaArl", "ewma-arl", 8);
        besideSpc("EWMA ARL, exact limits", "ewmaArlExactLimits", "ewma-arl-exact-limits", 15);
        besideSpc("EWMA design", "ewmaDesign", "ewma-design", 8);
        besideSpc("EWMA best lambda", "ewmaBestLambda", "ewma-best-lambda", 8);
        besideSpc("CUSUM ARL, two-sided", "cusumArl", "cusum-arl", 5);
        besideSpc("CUSUM design, two-sided", "cusumDesign", "cusum-design", 5);
        besideSpc("EWMA design, estimated parameters", "ewmaDesignEstimated", "ewma-design-estimated", 20);
        besideSpc("Poisson EWMA ARL, four digits", "poissonEwmaArl", "poisson-ewma-arl", 20);
        besideSpc("EWMA ARL under drift", "ewmaArlDrift", "ewma-arl-drift", 20);
        besideSpc("variance-ewma ARL, upper", "varianceEwmaArlUpper", "variance-ewma-arl-upper", 20);
        besideSpc("variance-ewma ARL, two-sided", "varianceEwmaArl", "variance-ewma-arl-two", 20);
        besideSpc("variance-ewma design", "varianceEwmaDesign", "variance-ewma-design-upper", 20);
        besideSpc("variance-cusum ARL", "varianceCusumArl", "variance-cusum-arl", 20);
        besideSpc("mewma ARL after a shift, five digits", "mewmaArl", "mewma-arl-shifted-r30", 20);
        besideSpc("mewma design", "mewmaDesign", "mewma-design", 10);
    }

    private void besideSpc(String work, String method, String spcWork, double target) {
        if (card.hasSpc(work)) {
            card.faster(
                    work,
                    () -> Jmh.run(ExactBenchmark.class, method, Map.of()).nanoseconds(),
                    "spc",
                    () -> Spc.nanoseconds(spcWork),
                    target);
        }
    }
}
