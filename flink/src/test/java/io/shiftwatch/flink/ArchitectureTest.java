package io.shiftwatch.flink;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void flinkBuildsOnTheHostAndNothingBuildsOnFlink() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        JavaClasses product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("io.shiftwatch");
        JavaClasses fixture = new ClassFileImporter().importPackages("io.shiftwatch.fixture");
        Map<String, Function<String, ArchRule>> rules = Map.of(
                "NosyOperator",
                root -> noClasses()
                        .that()
                        .resideInAPackage(root + ".flink..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("io.shiftwatch.app..", "io.shiftwatch.charts..", "com.google.inject.."),
                "FlinkHost",
                root -> noClasses()
                        .that()
                        .resideOutsideOfPackage(root + ".flink..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("org.apache.flink..", root + ".flink.."));
        rules.forEach((offender, rule) -> {
            rule.apply("io.shiftwatch").check(product);
            assertThatThrownBy(() -> rule.apply("io.shiftwatch.fixture").check(fixture))
                    .hasMessageContaining(offender);
        });
    }
}
