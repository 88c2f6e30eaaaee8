package io.shiftwatch.host;

import io.shiftwatch.api.Internal;
import java.io.Serializable;
import java.nio.file.Path;

/** A config file's absolute path and its text, for a host on a machine that does not have the file. */
@Internal
public record ConfigText(String file, String text) implements Serializable {
    /** Does what {@link Shiftwatch.Builder#config} would do with the file. */
    public void applyTo(Shiftwatch.Builder builder) {
        builder.setup = ConfigFile.over(builder.setup, Path.of(file), text);
    }
}
