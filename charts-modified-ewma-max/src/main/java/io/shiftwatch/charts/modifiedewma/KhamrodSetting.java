package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.Calculator;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.Estimate;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;

/** One setting of the paper's tables, as printed. All of them start the statistic, the data and the noise at 1. */
record KhamrodSetting(String lambda, String k, String upper, String theta, String exogenous) {
    private Spec<Chart> chart() {
        return ModifiedEwma.TYPE.spec(
                "lambda=" + lambda + ",k=" + k + ",upper=" + upper + ",lower=0,start=1,previous=1");
    }

    private Spec<ProcessModel> process() {
        return MaxProcess.TYPE.spec("theta=" + theta + "," + exogenous + ",start-noise=1");
    }

    Estimate arl(Calculator calculator, String shift, String engine) {
        return calculator
                .arl(chart().toString(), process().toString(), Double.parseDouble(shift), engine)
                .arl();
    }

    /** Returns the equation in control. */
    KhamrodEquation equation() {
        MaxProcess process = (MaxProcess) process().create();
        return KhamrodEquation.of((ModifiedEwma) chart().create(), process, process.inControl(), 0);
    }
}
