package io.shiftwatch.app.serve;

import io.shiftwatch.app.Outcome;
import io.shiftwatch.app.manual.ExampleJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** Builds a plugin folder: the example chart {@code shiryaev-roberts}, and {@code tabled}, which takes a file's name. */
final class OutsidePlugins {
    private static final String TABLED = """
            package org.example.shiryaevroberts;

            import io.shiftwatch.api.*;
            import java.util.List;

            public final class Tabled implements Plugin {
                @Override
                public List<ChartType> charts() {
                    Parameter<String> table = Parameter.text("table", name -> true, "a file", "weights").optional();
                    Parameter<Double> limit = Parameter.limit("log R");
                    return List.of(ChartType.of(
                            "tabled", "Tabled.", List.of(table, limit), spec -> new ShiryaevRoberts(1, spec.get(limit))));
                }
            }
            """;

    private OutsidePlugins() {}

    static Path in(Path folder) throws IOException {
        Path example = Outcome.EXAMPLES.resolve("shiryaev-roberts");
        Path project = folder.resolve("outside");
        try (Stream<Path> files = Files.walk(example.resolve("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = project.resolve(example.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
        Files.writeString(project.resolve("src/main/java/org/example/shiryaevroberts/Tabled.java"), TABLED);
        Files.writeString(
                project.resolve("src/main/resources/META-INF/services/io.shiftwatch.api.Plugin"),
                "\norg.example.shiryaevroberts.Tabled\n",
                StandardOpenOption.APPEND);
        ExampleJar.build(project);
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        Files.move(project.resolve("target/outside.jar"), plugins.resolve("outside.jar"));
        return plugins;
    }
}
