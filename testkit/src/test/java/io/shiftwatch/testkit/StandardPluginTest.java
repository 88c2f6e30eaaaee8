package io.shiftwatch.testkit;

import io.shiftwatch.api.ArlEngine;
import io.shiftwatch.api.ArlRequest;
import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Chart;
import io.shiftwatch.api.ChartRun;
import io.shiftwatch.api.ChartType;
import io.shiftwatch.api.InControl;
import io.shiftwatch.api.ProcessType;
import io.shiftwatch.api.Spec;
import io.shiftwatch.api.structure.Structure;
import io.shiftwatch.api.structure.Thresholds;
import io.shiftwatch.engines.StandardPlugin;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The standard processes and engines keep the contracts. They are tested here because the testkit depends on them. */
class StandardPluginTest {
    private static final Map<String, String> PARAMETERS = Map.of(
            "gamma",
            "shape=0.5",
            "t",
            "df=7.5",
            "noncentral-t",
            "df=9,delta=1.5",
            "triangular",
            "mode=0.2",
            "normal-mixture",
            "weights=0.9/0.1,means=10/12,sds=1/3",
            "poisson",
            "mean=4",
            "binomial",
            "p=0.2,n=50",
            "negative-binomial",
            "mean=10,variance=25");

    static Stream<DynamicTest> contract(ProcessType type, String... examples) {
        return new ProcessContract() {
            @Override
            protected ProcessType type() {
                return type;
            }

            @Override
            protected List<String> examples() {
                return List.of(examples);
            }
        }.keepsTheContract();
    }

    static Stream<DynamicTest> contract(ArlEngine engine, Spec<Chart> chart, String process) {
        return new EngineContract() {
            @Override
            protected ArlEngine engine() {
                return engine;
            }

            @Override
            protected List<ArlRequest> examples() {
                return List.of(
                        ArlRequest.builder(chart, process(process)).shift(1).build());
            }
        }.keepsTheContract();
    }

    @TestFactory
    Stream<DynamicTest> processes() {
        return new StandardPlugin()
                .processes().stream()
                        .map(type -> type.id().equals("empirical") ? fitted(type) : type)
                        .flatMap(type -> contract(type, PARAMETERS.getOrDefault(type.id(), "")));
    }

    /** The empirical process exists only once it has a baseline. */
    private static ProcessType fitted(ProcessType type) {
        double[] values = TestStream.STEPS.values(InControl.of(10, 2), 200, 1);
        BaselineData baseline = BaselineData.of(values.length, Mean.of(values).value())
                .withSamples(
                        values,
                        DoubleStream.generate(() -> 1).limit(values.length).toArray());
        return (ProcessType)
                type.fit().orElseThrow().complete(type.spec(), baseline).type();
    }

    @TestFactory
    Stream<DynamicTest> engines() {
        Spec<Chart> cusum = FaultyChart.type("none").spec("limit=4");
        Spec<Chart> band = ChartType.of("band", "No memory.", List.of(), spec -> new Band())
                .spec();
        return new StandardPlugin()
                .engines().stream()
                        .flatMap(
                                engine -> contract(engine, engine.id().equals("closed-form") ? band : cusum, "normal"));
    }

    /** A CUSUM that is reset before each sample: it signals at 2.5 standard deviations. */
    private static final class Band implements Chart {
        @Override
        public Optional<Structure> structure(InControl inControl) {
            return Optional.of(Thresholds.reaching(Double.NEGATIVE_INFINITY, inControl.mean() + 2.5 * inControl.sd()));
        }

        @Override
        public ChartRun start(InControl inControl) {
            return FaultyChart.type("no memory").spec("limit=2").create().start(inControl);
        }
    }
}
