package io.shiftwatch.flink.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The other tests get the command line's plugins with it, so they would not miss one that the job's jar lacks. */
class JobPluginsTest {
    private static final Pattern PLUGIN = Pattern.compile(
            "<artifactId>shiftwatch-([a-z-]+)</artifactId>\\s*<version>[^<]+</version>\\s*<scope>runtime</scope>");

    private static List<String> plugins(String module) throws IOException {
        return PLUGIN.matcher(Files.readString(Path.of(System.getProperty("shiftwatch.root"), module, "pom.xml")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theJobHasEveryPluginOfTheCommandLine() throws IOException {
        assertThat(plugins("flink")).contains("processes-series").containsExactlyInAnyOrderElementsOf(plugins("app"));
    }
}
