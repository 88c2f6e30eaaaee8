package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ShiftwatchException;
import java.util.List;

/** The coefficients of {@code Y(t) = mu + e(t) - sum(theta_i e(t-i)) + sum(beta_j x_j)}. Either list may be empty. */
record MaxCoefficients(double mu, List<Double> theta, List<Double> beta) {
    MaxCoefficients {
        theta = List.copyOf(theta);
        beta = List.copyOf(beta);
    }

    /** Returns the part of Y that is not noise, {@code mu + sum(beta_j x_j)}. */
    double level(List<Double> exogenous) {
        if (exogenous.size() != beta.size()) {
            throw ShiftwatchException.badInput("beta and x must be equally long, but beta has " + beta.size()
                    + " and x has " + exogenous.size() + ". Give one x for each beta, as in beta=1/3,x=1/1.");
        }
        double level = mu;
        for (int j = 0; j < beta.size(); j++) {
            level += beta.get(j) * exogenous.get(j);
        }
        return level;
    }

    double thetaSum() {
        return theta.stream().mapToDouble(weight -> weight).sum();
    }

    /** Returns the standard deviation of Y over that of the noise. */
    double sdRatio() {
        return Math.sqrt(
                1 + theta.stream().mapToDouble(weight -> weight * weight).sum());
    }

    /** Tells whether past noise enters Y. */
    boolean hasMemory() {
        return theta.stream().anyMatch(weight -> weight != 0);
    }
}
