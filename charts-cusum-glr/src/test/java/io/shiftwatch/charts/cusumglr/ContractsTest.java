package io.shiftwatch.charts.cusumglr;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class CusumChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Cusum.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=4",
                    "limit=4,sided=upper",
                    "k=0.25,limit=3,sided=lower,head-start=0.5",
                    "k=0,limit=4,head-start=0.5");
        }
    }

    @Nested
    class GlrChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Glr.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=3",
                    "limit=3,sided=upper",
                    "limit=2,window=1",
                    "limit=3,window=13",
                    "limit=3,window=13,sided=lower");
        }
    }

    @Nested
    class Siegmund extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new SiegmundEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(ArlRequest.builder(Cusum.TYPE.spec("limit=4"), process("normal"))
                    .shift(1)
                    .build());
        }
    }
}
