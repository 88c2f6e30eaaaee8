package io.shiftwatch.charts.gewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class GewmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Gewma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "limit=3.29",
                    "limit=3,window=12,sided=upper",
                    "limit=3,window=257,sided=lower",
                    "limit=3,min-shift=1");
        }
    }

    @Nested
    class HanTsung extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new HanTsungEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(ArlRequest.builder(Gewma.TYPE.spec("limit=3.29"), process("normal"))
                    .shift(1)
                    .build());
        }
    }
}
