package io.shiftwatch.charts.ewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class ShewhartChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Shewhart.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=3", "limit=2,sided=upper", "limit=2,sided=lower");
        }
    }

    @Nested
    class EwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Ewma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=2.5",
                    "lambda=1,limit=3,sided=lower",
                    "lambda=0.7,limit=2.5,limits=exact,sided=upper",
                    "lambda=0.2,limit=2.5,head-start=0.5",
                    "lambda=0.2,limit=2.5,start=10.5,limits=exact",
                    "lambda=0.2,limit=2.5,start=9.5,head-start=0.3,sided=upper",
                    "lambda=0.2,limit=2.5,head-start=0.5,sided=upper",
                    "lambda=0.2,limit=2.5,head-start=0.5,limits=exact,sided=lower");
        }
    }

    @Nested
    class MultiEwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return MultiEwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "lambdas=0.2/0.4,limit=2.4",
                    "lambdas=0.5/0.5/0.7,limit=2.4,limits=exact,sided=upper",
                    "lambdas=0.2,limit=2.5,limits=exact,sided=lower",
                    "lambdas=0.3/0.3,limit=2.5,match=variance");
        }
    }

    @Nested
    class ShewhartEwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return ShewhartEwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=2.8,shewhart-limit=3.3",
                    "limit=2.5,shewhart-limit=2.5,sided=upper",
                    "lambda=0.3,limit=2.5,shewhart-limit=3,sided=lower");
        }
    }

    @Nested
    class SrivastavaWuFormulas extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new SrivastavaWuEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(
                    ArlRequest.builder(Ewma.TYPE.spec("limit=2.8"), process("normal"))
                            .shift(0)
                            .build(),
                    ArlRequest.builder(Ewma.TYPE.spec("limit=2.8"), process("normal"))
                            .shift(1)
                            .build());
        }
    }
}
