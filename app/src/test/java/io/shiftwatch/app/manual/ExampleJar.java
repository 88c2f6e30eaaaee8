package io.shiftwatch.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Makes an example plugin's jar where Maven would. The module {@code distribution} tests the real Maven build. */
public final class ExampleJar {
    /** The commands that this stands in for. */
    static final String BUILD = "mvn -f examples/(shiryaev-roberts|mean-deviation|process-and-engine) package";

    private ExampleJar() {}

    public static void build(Path project) throws IOException {
        Path classes = Files.createDirectories(project.resolve("target/classes"));
        run(
                "javac",
                Stream.concat(
                        Stream.of("-proc:none", "-d", classes), Page.files(project.resolve("src/main/java")).stream()));
        Path jar = classes.resolveSibling(project.getFileName() + ".jar");
        run("jar", Stream.of("cf", jar, "-C", classes, ".", "-C", project.resolve("src/main/resources"), "."));
    }

    private static void run(String tool, Stream<?> arguments) {
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        int code = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(writer, writer, arguments.map(String::valueOf).toArray(String[]::new));
        assertThat(code).as(messages.toString()).isZero();
    }
}
