package io.shiftwatch.charts.modifiedewma;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import io.shiftwatch.testkit.ChartContract;
import io.shiftwatch.testkit.EngineContract;
import io.shiftwatch.testkit.ProcessContract;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;

class ContractsTest {
    @Nested
    class ModifiedEwmaChart extends ChartContract {
        @Override
        protected ChartType type() {
            return ModifiedEwma.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "k=1,limit=1.5",
                    "k=0,limit=2,sided=lower",
                    "k=0.3,upper=11",
                    "k=-0.05,lower=8,upper=13,start=12,previous=7",
                    "k=-2,limit=1.5,sided=upper",
                    "k=0.9,limit=1.5,start=12,previous=7",
                    "lambda=0.7,k=0.3,limit=2",
                    "lambda=1,k=2,lower=8,upper=13",
                    "k=-0.1,limit=2");
        }
    }

    @Nested
    class Max extends ProcessContract {
        @Override
        protected ProcessType type() {
            return MaxProcess.TYPE;
        }

        @Override
        protected List<String> examples() {
            return List.of(
                    "mu=3,scale=2",
                    "noise=normal,beta=2,x=3",
                    "theta=0.3/-0.5/0.1,beta=1/3,x=2/-1,mu=4,scale=2,start-noise=1.5",
                    "theta=0.4,noise=normal");
        }

        /** A shift moves the noise's mean, which then passes through the moving average. */
        @Override
        protected double meanChange(Spec<ProcessModel> example, double shift) {
            double theta = example.find(MaxProcess.THETA).orElse(List.of()).stream()
                    .mapToDouble(Double::doubleValue)
                    .sum();
            return shift * example.get(MaxProcess.SCALE) * (1 - theta);
        }
    }

    @TestFactory
    Stream<DynamicTest> khamrodsEngines() {
        return KhamrodEngine.all().stream()
                .flatMap(engine -> new EngineContract() {
                    @Override
                    protected ArlEngine engine() {
                        return engine;
                    }

                    @Override
                    protected List<ArlRequest> examples() {
                        return List.of(ArlRequest.builder(
                                        ModifiedEwma.TYPE.spec("k=1,upper=0.3,start=1,previous=1"),
                                        MaxProcess.TYPE.spec("theta=0.1,beta=1,x=1"))
                                .build());
                    }
                }.keepsTheContract());
    }
}
