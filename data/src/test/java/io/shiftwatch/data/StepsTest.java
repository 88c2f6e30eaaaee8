package io.shiftwatch.data;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.shiftwatch.api.Internal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The steps of reading depend one way, and on nothing of ours but the API. */
class StepsTest {
    private static final String ROOT = "io.shiftwatch.data";
    private static final List<String> STEPS = List.of(
            "option",
            "source",
            "cell",
            "format.text",
            "format.json",
            "format.workbook",
            "format",
            "layout",
            "sample",
            "");
    private static JavaClasses data;

    @BeforeAll
    static void importClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        data = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(ROOT);
    }

    @AfterAll
    static void restore() {
        ArchConfiguration.get().reset();
    }

    private static String[] packages(List<String> steps) {
        return steps.stream()
                .map(step -> step.isEmpty() ? ROOT : ROOT + "." + step)
                .toArray(String[]::new);
    }

    private static boolean runOneWay(List<String> steps) {
        return IntStream.range(1, steps.size())
                .noneMatch(i -> noClasses()
                        .that()
                        .resideInAnyPackage(packages(steps.subList(0, i)))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(packages(steps.subList(i, steps.size())))
                        .evaluate(data)
                        .hasViolation());
    }

    private static boolean usesOnly(String... others) {
        return !classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(
                                Stream.of(
                                        ROOT + "..",
                                        "java..",
                                        "org.jspecify..",
                                        "de.siegmar..",
                                        "org.dhatim..",
                                        "com.fasterxml.jackson.core.."),
                                Stream.of(others))
                        .toArray(String[]::new))
                .evaluate(data)
                .hasViolation();
    }

    @Test
    void eachStepUsesOnlyThoseBeforeIt() {
        classes().should().resideInAnyPackage(packages(STEPS)).check(data);
        assertThat(runOneWay(STEPS)).isTrue();
        assertThat(runOneWay(List.of("layout", "cell"))).isFalse();
    }

    @Test
    void neitherPicocliNorTheEnginesNorTheHostAreUsed() {
        assertThat(usesOnly("io.shiftwatch.api..")).isTrue();
        assertThat(usesOnly()).isFalse();
    }

    @Test
    void everyStepIsInternal() {
        assertThat(data)
                .allMatch(type -> type.getPackage().isAnnotatedWith(Internal.class)
                        != type.getPackageName().equals(ROOT));
    }
}
