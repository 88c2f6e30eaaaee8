package io.shiftwatch.charts.spread;

import io.shiftwatch.api.ChartType;
import io.shiftwatch.testkit.ChartContract;
import java.util.List;
import org.junit.jupiter.api.Nested;

class ContractsTest {
    @Nested
    class SdChart extends ChartContract {
        @Override
        protected ChartType type() {
            return SpreadShewhart.S;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=3", "limit=2,sided=lower");
        }
    }

    @Nested
    class RangeChart extends ChartContract {
        @Override
        protected ChartType type() {
            return SpreadShewhart.R;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=2.5");
        }
    }

    @Nested
    class MovingRangeChart extends ChartContract {
        @Override
        protected ChartType type() {
            return MovingRange.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=3");
        }
    }

    @Nested
    class EwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return VarianceEwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("limit=2.7", "lambda=0.3,limit=2.5,sided=upper");
        }
    }

    @Nested
    class CusumChart extends ChartContract {
        @Override
        protected ChartType type() {
            return VarianceCusum.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of("k=1.2,limit=2", "limit=1,sided=lower");
        }
    }
}
