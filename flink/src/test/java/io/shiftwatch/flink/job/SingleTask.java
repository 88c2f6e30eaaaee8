package io.shiftwatch.flink.job;

import io.shiftwatch.flink.KeyedAlarm;
import io.shiftwatch.flink.MonitorOperator;
import io.shiftwatch.flink.Rejection;
import io.shiftwatch.flink.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.runtime.checkpoint.OperatorSubtaskState;
import org.apache.flink.runtime.state.StateBackendLoader;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.transformations.OneInputTransformation;
import org.apache.flink.streaming.runtime.watermarkstatus.WatermarkStatus;
import org.apache.flink.streaming.util.KeyedOneInputStreamOperatorTestHarness;

/** Runs one task of an operator without a cluster. */
final class SingleTask {
    final List<KeyedAlarm> alarms = new ArrayList<>();
    final List<Rejection> rejected = new ArrayList<>();

    private KeyedOneInputStreamOperatorTestHarness<String, Sample, KeyedAlarm> task;

    private final Configuration settings;
    private long checkpoints;

    SingleTask(MonitorOperator operator) throws Exception {
        this(operator, Map.of());
    }

    /** Takes the job's configuration, which may name a backend. */
    SingleTask(MonitorOperator operator, Map<String, String> settings) throws Exception {
        this.settings = Configuration.fromMap(settings);
        task = task(operator);
        task.open();
    }

    @SuppressWarnings("unchecked")
    private KeyedOneInputStreamOperatorTestHarness<String, Sample, KeyedAlarm> task(MonitorOperator operator)
            throws Exception {
        var step = (OneInputTransformation<Sample, KeyedAlarm>) operator.applyTo(
                        new StreamExecutionEnvironment().fromSequence(0, 0).map(i -> Sample.of("", i)))
                .getTransformation();
        var task = new KeyedOneInputStreamOperatorTestHarness<>(step.getOperator(), Sample::key, Types.STRING);
        task.getEnvironment().getJobConfiguration().addAll(settings);
        task.setStateBackend(StateBackendLoader.loadStateBackendFromConfig(
                settings, getClass().getClassLoader(), null));
        task.setup(TypeInformation.of(KeyedAlarm.class)
                .createSerializer(task.getExecutionConfig().getSerializerConfig()));
        return task;
    }

    void take(Sample sample) throws Exception {
        task.processElement(sample, sample.time());
    }

    void reach(long watermark) throws Exception {
        task.processWatermark(watermark);
    }

    void goIdle() throws Exception {
        task.processWatermarkStatus(WatermarkStatus.IDLE);
        task.processWatermarkStatus(WatermarkStatus.ACTIVE);
    }

    /** Returns the alarms since the last restart. */
    List<KeyedAlarm> latestAlarms() {
        return task.extractOutputValues();
    }

    OperatorSubtaskState checkpoint() throws Exception {
        return task.snapshot(++checkpoints, 1);
    }

    /** Saves the state as bytes, and goes on from it in a new task. */
    void restartAs(MonitorOperator operator) throws Exception {
        OperatorSubtaskState state = checkpoint();
        close();
        task = task(operator);
        task.initializeState(state);
        task.open();
    }

    void end() throws Exception {
        reach(Long.MAX_VALUE);
        close();
    }

    private void close() throws Exception {
        alarms.addAll(task.extractOutputValues());
        var aside = task.getSideOutput(MonitorOperator.REJECTED);
        if (aside != null) {
            aside.forEach(rejection -> rejected.add(rejection.getValue()));
        }
        task.close();
    }
}
