package io.shiftwatch.app.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its snippets are parts of files that the build compiles or runs. */
class PagesTest {
    private static final Path HERE = Page.ROOT.resolve("app/src/test/java/io/shiftwatch/app/manual");
    private static final List<String> SOURCES = Stream.concat(
                    Page.files(Page.ROOT.resolve("examples")).stream(),
                    Stream.of(
                            HERE.resolve("SnippetsTest.java"),
                            Page.ROOT.resolve("flink/src/test/java/io/shiftwatch/flink/job/KafkaTest.java")))
            .filter(file -> file.toString().matches(".*\\.(java|xml|yaml)"))
            .map(file -> squeeze(Page.read(file).text()))
            .toList();

    static List<Page> pages() {
        return Page.all();
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", "");
    }

    private static List<String> straySnippets(Page page) {
        return page.blocks().stream()
                .filter(block -> block.language().matches("java|xml|yaml"))
                .map(Page.Block::code)
                .filter(code -> SOURCES.stream().noneMatch(source -> source.contains(squeeze(code))))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksAndAnchorsResolve(Page page) {
        assertThat(page.brokenLinks()).as("%s", page).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void snippetsComeFromTheExamplesOrFromSnippetsTest(Page page) {
        assertThat(straySnippets(page)).as("%s", page).isEmpty();
    }

    /** A block in any other language would escape every check. */
    @ParameterizedTest
    @MethodSource("pages")
    void everyBlockSaysWhatItHolds(Page page) {
        assertThat(page.blocks())
                .as("%s", page)
                .allMatch(block -> block.language().matches("sh|console|java|xml|yaml|text"));
    }

    @Test
    void theReadmeLinksToEveryPage() {
        assertThat(Page.read(Page.ROOT.resolve("README.md")).text())
                .contains(pages().stream()
                        .map(page -> "](" + page + ")")
                        .filter(link -> !link.equals("](README.md)"))
                        .toList());
    }

    @Test
    void brokenLinksAndStraySnippetsAreCaught() {
        Page page = new Page(Page.ROOT.resolve("docs/stale.md"), """
                # The `real` heading, here

                [a](#the-real-heading-here) [b](#no-heading) [c](../README.md#shiftwatch) [d](../README.md#nothing)
                [e](gone.md) ![f](images/gone.png)

                ```java
                public Signal update(double value, double size) {
                ```

                ```java
                public Signal update(int value) {
                ```
                """);

        assertThat(page.brokenLinks())
                .containsExactly("#no-heading", "../README.md#nothing", "gone.md", "images/gone.png");
        assertThat(straySnippets(page)).containsExactly("public Signal update(int value) {\n");
    }
}
