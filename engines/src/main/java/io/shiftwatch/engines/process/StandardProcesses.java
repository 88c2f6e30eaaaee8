package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessType;
import java.util.List;

/** The processes that come with Shiftwatch. */
public final class StandardProcesses {
    /** Their types, in the order that they are listed. */
    public static final List<ProcessType> TYPES = List.of(
            NormalProcess.TYPE,
            Uniform.TYPE,
            Triangular.TYPE,
            Exponential.TYPE,
            Gamma.TYPE,
            StudentT.TYPE,
            NoncentralT.TYPE,
            NormalMixture.TYPE,
            PoissonProcess.TYPE,
            BinomialProcess.TYPE,
            NegativeBinomialProcess.TYPE,
            EmpiricalFit.TYPE);

    private StandardProcesses() {}
}
