package io.shiftwatch.engines.estimation;

import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.EngineSettings;
import io.shiftwatch.api.Estimation;
import io.shiftwatch.api.InControl;
import io.shiftwatch.engines.simulation.BaselineDraws;
import io.shiftwatch.engines.simulation.ZigguratRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** Simulated baselines of any process. Each ratio is blurred a little, so that the share above a curve has a slope. */
final class SampledBaselines implements BaselineLaw {
    private static final long STREAM = -12;
    private static final double BLUR = 0.1;

    private final double[] errors;
    private final double[] logRatios;
    private final double meanSd;
    private final double ratioCentre;
    private final double ratioSd;

    SampledBaselines(ArlRequest request, EngineSettings settings) {
        Estimation baseline = request.estimation().orElseThrow();
        double draws = settings.tolerance() >= 0.01 ? 5e5 : 4e6;
        int count = (int) Math.max(400, Math.min(draws / 200, draws / baseline.samples() / baseline.subgroupSize()));
        BaselineDraws baselines = new BaselineDraws(request, ZigguratRandom.of(settings.seed(), STREAM));
        InControl truth = request.baseProcess().inControl();
        this.errors = new double[count];
        this.logRatios = new double[count];
        SummaryStatistics ofErrors = new SummaryStatistics();
        SummaryStatistics ofRatios = new SummaryStatistics();
        for (int i = 0; i < count; i++) {
            settings.checkCancelled();
            InControl drawn = baselines.next();
            errors[i] = (drawn.mean() - truth.mean()) / truth.sd();
            logRatios[i] = Math.log(drawn.sd() / truth.sd());
            ofErrors.addValue(errors[i]);
            ofRatios.addValue(logRatios[i]);
        }
        this.meanSd = Math.max(1e-9, ofErrors.getStandardDeviation());
        this.ratioCentre = ofRatios.getMean();
        this.ratioSd = Math.max(1e-6, ofRatios.getStandardDeviation());
    }

    @Override
    public int size() {
        return errors.length;
    }

    @Override
    public double weight(int point) {
        return 1.0 / errors.length;
    }

    @Override
    public double z(int point) {
        return errors[point] / meanSd;
    }

    @Override
    public double above(int point, double x) {
        return Math.max(0, Math.min(1, 0.5 + (logRatios[point] - x) / (2 * BLUR * ratioSd)));
    }

    @Override
    public double meanSd() {
        return meanSd;
    }

    @Override
    public double ratioCentre() {
        return ratioCentre;
    }

    @Override
    public double ratioSd() {
        return ratioSd;
    }

    @Override
    public double misfit(double x) {
        return BLUR * BLUR * ratioSd / 2;
    }

    @Override
    public boolean isSampled() {
        return true;
    }
}
