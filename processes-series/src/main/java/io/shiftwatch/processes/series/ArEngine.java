package io.shiftwatch.processes.series;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.ErrorKind;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.RunLength;
import io.shiftwatch.api.structure.Thresholds;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Run lengths of a chart with no memory on an AR(1) process. The ARL from a last value solves an integral equation over the
 * band between the limits: Schmid (1995), "On the run length of a Shewhart chart for correlated data".
 */
final class ArEngine implements ArlEngine {
    /** A side with no limit is cut off this many sds out, where no weight is left. */
    private static final double REACH = 9;

    private static final double NODES_AN_SD = 2.2;
    private static final int MOST_NODES = 600;
    private static final double ROUNDING = 1e-14;

    @Override
    public String id() {
        return "autoregression";
    }

    @Override
    public String summary() {
        return "Solves the integral equation of a Shewhart chart on an AR(1) process.";
    }

    @Override
    public Kind kind() {
        return Kind.EXACT;
    }

    @Override
    public Optional<String> refusal(ArlRequest request) {
        if (!(request.process() instanceof ArProcess process)
                || process.memory().order() > 1) {
            return Optional.of("it needs the process ar with one weight");
        }
        if (!(request.chart().structure(request.assumed()).orElse(null) instanceof Thresholds)) {
            return Optional.of("it needs a chart with no memory");
        }
        if (nodes(2 * REACH, process) > MOST_NODES) {
            return Optional.of("phi is too near 1");
        }
        return request.isPlain()
                ? Optional.empty()
                : Optional.of("it gives only the ARL after a shift from the first sample");
    }

    private static int nodes(double width, ArProcess process) {
        return (int) Math.min(1e6, 12 + NODES_AN_SD * width / process.noiseSd());
    }

    @Override
    public RunLength compute(ArlRequest request, EngineSettings settings) {
        ArProcess process = (ArProcess) request.process();
        Thresholds band =
                (Thresholds) request.chart().structure(request.assumed()).orElseThrow();
        double low = Math.max(-REACH, band.lower() - request.shift());
        double high = Math.min(REACH, band.upper() - request.shift());
        if (low >= high) {
            return RunLength.builder(id(), Estimate.numerical(1, ROUNDING)).build();
        }
        int nodes = nodes(high - low, process);
        double rough = arl(process, low, high, nodes);
        settings.checkCancelled();
        double fine = arl(process, low, high, nodes + nodes / 3);
        // What leaks through the equation's rounding counts as a chance of a signal, so its effect grows with the ARL's
        // square.
        double error = Math.abs(fine - rough) + ROUNDING * fine * fine;
        if (fine >= 1 && error < fine / 10) {
            return RunLength.builder(id(), Estimate.numerical(fine, error)).build();
        }
        double signalling = Stats.upperTail(high) + Stats.upperTail(-low);
        return RunLength.builder(id(), Estimate.boundedBelow(0.5 / signalling, ErrorKind.NUMERICAL))
                .warning("The ARL is too long to compute, so this is only a lower bound.")
                .build();
    }

    private static double arl(ArProcess process, double low, double high, int nodes) {
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(nodes, low, high);
        double phi = process.memory().weight(0);
        double sd = process.noiseSd();
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(nodes);
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < nodes; j++) {
                system.addToEntry(
                        i,
                        j,
                        -rule.getWeight(j) * Stats.density((rule.getPoint(j) - phi * rule.getPoint(i)) / sd) / sd);
            }
        }
        DecompositionSolver solver = new LUDecomposition(system, Double.MIN_NORMAL).getSolver();
        if (!solver.isNonSingular()) {
            return Double.NaN;
        }
        RealVector ahead = solver.solve(new ArrayRealVector(nodes, 1));
        return 1
                + IntStream.range(0, nodes)
                        .mapToDouble(j -> rule.getWeight(j) * Stats.density(rule.getPoint(j)) * ahead.getEntry(j))
                        .sum();
    }
}
