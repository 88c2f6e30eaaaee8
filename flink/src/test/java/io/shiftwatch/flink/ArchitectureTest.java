package io.shiftwatch.flink;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import io.shiftwatch.fixture.flink.NosyOperator;
import io.shiftwatch.fixture.flink.job.NosyJob;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The layering rules for this module, which the app's test cannot see. Each holds for the product, and catches its
 * offender under {@code fixture}. That no other module names Flink is among the app's rules.
 */
class ArchitectureTest {
    private static final Pattern PRINTS_OR_EXITS = Pattern.compile(
            "java\\.lang\\.(System\\.(out|err|console|exit)|Runtime\\.(exit|halt))|java\\.io\\.FileDescriptor\\.(out|err)"
                    + "|.*\\.printStackTrace|org\\.apache\\.flink\\..*\\.print(ToErr)?");

    private static JavaClasses product;
    private static JavaClasses fixture;

    enum Rule {
        NAMES_NO_APP_CHART_OR_GUICE(
                "app.Cli",
                root -> noClasses()
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("io.shiftwatch.app..", "io.shiftwatch.charts..", "com.google.inject..")),
        NO_PACKAGE_CYCLES(
                "NosyJob", root -> slices().matching(root + ".(**)").should().beFreeOfCycles()),
        ONLY_THE_ENTRY_POINT_PRINTS("System.out", ArchitectureTest::silent),
        ONLY_THE_ENTRY_POINT_EXITS("System.exit", ArchitectureTest::silent);

        final String offence;
        final Function<String, ArchRule> under;

        Rule(String offence, Function<String, ArchRule> under) {
            this.offence = offence;
            this.under = under;
        }
    }

    private static ArchRule silent(String root) {
        return noClasses()
                .that()
                .doNotHaveFullyQualifiedName(root + ".flink.job.LocalMain")
                .should()
                .accessTargetWhere(describe(
                        "prints or exits",
                        (JavaAccess<?> access) -> PRINTS_OR_EXITS
                                .matcher(access.getTargetOwner().getName() + "." + access.getName())
                                .matches()));
    }

    @BeforeAll
    static void importClasses() {
        // The rules go by name, so reading any other classes would only cost time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .importUrl(MonitorOperator.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation());
        fixture = new ClassFileImporter().importClasses(NosyOperator.class, NosyJob.class);
    }

    @ParameterizedTest
    @EnumSource
    void theProductKeepsAndTheFixtureBreaks(Rule rule) {
        rule.under.apply("io.shiftwatch").check(product);
        assertThat(rule.under
                        .apply("io.shiftwatch.fixture")
                        .evaluate(fixture)
                        .getFailureReport()
                        .getDetails())
                .anyMatch(violation -> violation.contains(rule.offence));
    }
}
