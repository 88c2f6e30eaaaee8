package io.shiftwatch.flink.job;

import org.apache.flink.runtime.minicluster.MiniCluster;
import org.apache.flink.runtime.minicluster.MiniClusterConfiguration;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Gives every test the same cluster, which is slow to start. JUnit closes it after the last. */
final class SharedCluster extends TypeBasedParameterResolver<MiniCluster> {
    @Override
    public MiniCluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(MiniCluster.class, key -> start(), MiniCluster.class);
    }

    private static MiniCluster start() {
        MiniCluster cluster = new MiniCluster(new MiniClusterConfiguration.Builder()
                .setConfiguration(LocalMain.embedded())
                .setNumSlotsPerTaskManager(4)
                .build());
        try {
            cluster.start();
        } catch (Exception fault) {
            throw new IllegalStateException(fault);
        }
        return cluster;
    }
}
