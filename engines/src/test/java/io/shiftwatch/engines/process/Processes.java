package io.shiftwatch.engines.process;

import io.shiftwatch.api.ProcessModel;
import io.shiftwatch.api.Spec;

/** Reads specs of the standard processes without a host. */
public final class Processes {
    private Processes() {}

    public static Spec<ProcessModel> spec(String text) {
        String[] parts = text.split(":", 2);
        return StandardProcesses.TYPES.stream()
                .filter(type -> type.id().equals(parts[0]))
                .findFirst()
                .orElseThrow()
                .spec(parts.length == 1 ? "" : parts[1]);
    }
}
