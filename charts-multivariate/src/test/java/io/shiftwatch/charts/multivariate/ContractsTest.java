package io.shiftwatch.charts.multivariate;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.Departure;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class HotellingChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Hotelling.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=8");
        }
    }

    @Nested
    class MewmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Mewma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=6", "lambda=1,limit=6");
        }
    }

    @Nested
    class McusumChart extends ChartContract {
        @Override
        protected ChartType type() {
            return Mcusum.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=4", "k=0,limit=6");
        }
    }

    @Nested
    class ChiSquare extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new ChiSquareEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(ArlRequest.builder(Hotelling.TYPE.spec("limit=12"), normalVectors(3))
                    .departure(Departure.ofShift(1).withScale(1.3))
                    .build());
        }
    }

    @Nested
    class Radial extends EngineContract {
        @Override
        protected ArlEngine engine() {
            return new RadialEngine();
        }

        @Override
        protected List<ArlRequest> examples() {
            return List.of(
                    ArlRequest.builder(Mewma.TYPE.spec("limit=9"), normalVectors(3))
                            .shift(1)
                            .build(),
                    ArlRequest.builder(Mewma.TYPE.spec("limit=7"), normalVectors(1))
                            .shift(-1)
                            .steadyState(true)
                            .build(),
                    ArlRequest.builder(Mewma.TYPE.spec("limit=9"), normalVectors(2))
                            .departure(Departure.ofShift(0.5).withScale(1.5))
                            .build(),
                    ArlRequest.builder(Mcusum.TYPE.spec("limit=3"), normalVectors(2))
                            .build());
        }
    }
}
