package io.shiftwatch.charts.gwmapoisson;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class PoissonEwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return PoissonEwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=2",
                    "lambda=1,limit=2",
                    "lambda=0.3,limit=2,limits=exact,sided=lower",
                    "lambda=0.5,lower=2,upper=6",
                    "lambda=1,lower=2,upper=6");
        }
    }

    @Nested
    class PoissonGwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return PoissonGwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "q=0.8,w=1,limit=2,limits=exact",
                    "q=0.9,w=0.5,limit=2",
                    "q=0.9,w=1.5,limit=2,limits=exact",
                    "q=0.8,w=0.7,lower=3.2");
        }
    }

    @Nested
    class PoissonGwmaRecursiveChart extends ChartContract {
        @Override
        protected ChartType type() {
            return PoissonGwmaRecursive.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("q=0.5,w=0.5,limit=2,sided=upper", "q=0.5,w=0.5,upper=9");
        }
    }

    @Nested
    class Phengsalae extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new PhengsalaeEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(ArlRequest.builder(PoissonEwma.TYPE.spec("upper=1.5"), process("poisson:mean=1"))
                    .shift(0.5)
                    .build());
        }
    }
}
