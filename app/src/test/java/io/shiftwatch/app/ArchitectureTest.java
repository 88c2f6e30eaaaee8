package io.shiftwatch.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import io.shiftwatch.api.Internal;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The layering rules. Each holds for the product, and catches its offender in the miniature under {@code fixture}. */
class ArchitectureTest {
    private static final String PRODUCT = "io.shiftwatch";
    private static final String FIXTURE = "io.shiftwatch.fixture";
    private static final Pattern PRINTS_OR_EXITS = Pattern.compile(
            "java\\.lang\\.(System\\.(out|err|console|exit)|Runtime\\.(exit|halt))|java\\.io\\.FileDescriptor\\.(out|err)|.*\\.printStackTrace");

    private static JavaClasses product;
    private static JavaClasses fixture;

    enum Rule {
        API_NEEDS_ONLY_THE_JDK(
                "LeakyApi",
                root -> classes()
                        .that()
                        .resideInAPackage(root + ".api..")
                        .should()
                        .onlyDependOnClassesThat(resideInAnyPackage(root + ".api..", "java..", "org.jspecify.."))),
        ENGINES_NEED_ONLY_THE_API("NosyEngine", root -> onlyUses(root, "engines", "api")),
        CHARTS_NEED_ONLY_THE_API("NosyChart", root -> onlyUses(root, "charts", "api")),
        CHARTS_USE_NOTHING_INTERNAL("PrivilegedChart", ArchitectureTest::unprivileged),
        NO_PLUGIN_KNOWS_ANOTHER(
                "OtherChart",
                root -> slices().matching(root + ".charts.(*)..").should().notDependOnEachOther()),
        NOTHING_ELSE_NAMES_A_CHART(
                "PartialApp",
                root -> noClasses()
                        .that()
                        .resideOutsideOfPackage(root + ".charts..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAPackage(root + ".charts..")),
        THE_HOST_KNOWS_NOTHING_OF_THE_APP("NosyHost", root -> onlyUses(root, "host", "api", "engines", "analysis")),
        THE_ANALYSIS_NEEDS_ONLY_THE_ENGINES("NosyAnalysis", root -> onlyUses(root, "analysis", "api", "engines")),
        THE_TESTKIT_NEEDS_ONLY_THE_ENGINES("NosyContract", root -> onlyUses(root, "testkit", "api", "engines")),
        ONLY_THE_MODULE_ASSEMBLES_A_HOST("NosyHost", ArchitectureTest::wiredOnce),
        NOTHING_BUILDS_ON_FLINK(
                "FlinkHost",
                root -> noClasses()
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("org.apache.flink..", root + ".flink..")),
        NO_PACKAGE_CYCLES(
                "NosyEngine", root -> slices().matching(root + ".(**)").should().beFreeOfCycles()),
        ONLY_THE_ENTRY_POINT_PRINTS("NosyEngine", ArchitectureTest::silent),
        ONLY_THE_ENTRY_POINT_EXITS("NosyHost", ArchitectureTest::silent);

        final String offender;
        final Function<String, ArchRule> under;

        Rule(String offender, Function<String, ArchRule> under) {
            this.offender = offender;
            this.under = under;
        }
    }

    private static ArchRule onlyUses(String root, String... layers) {
        String[] packages =
                Stream.of(layers).map(layer -> root + "." + layer + "..").toArray(String[]::new);
        return noClasses()
                .that()
                .resideInAPackage(packages[0])
                .should()
                .dependOnClassesThat(resideInAPackage(root + "..").and(resideOutsideOfPackages(packages)));
    }

    private static ArchRule unprivileged(String root) {
        DescribedPredicate<JavaClass> internal = describe(
                "are internal to the api",
                type -> type.getPackageName().startsWith(root + ".api")
                        && (type.isAnnotatedWith(Internal.class)
                                || type.getPackage().isAnnotatedWith(Internal.class)));
        return noClasses()
                .that()
                .resideInAPackage(root + ".charts..")
                .should()
                .dependOnClassesThat(internal)
                .orShould()
                .accessTargetWhere(describe(
                        "is internal to the api",
                        (JavaAccess<?> access) ->
                                access.getTargetOwner().getPackageName().startsWith(root + ".api")
                                        && access.getTarget().isAnnotatedWith(Internal.class)));
    }

    /** No class but the module makes a host or one of its parts. A part may call its own constructor. */
    private static ArchRule wiredOnce(String root) {
        Set<String> parts =
                Set.of("Shiftwatch", "Catalog", "HostDefaults", "EngineChoice", "Designer", "Comparer", "Analyzer");
        return noClasses()
                .that()
                .resideInAnyPackage(root + ".host..", root + ".app..", root + ".data..")
                .and()
                .doNotHaveSimpleName("ShiftwatchModule")
                .should()
                .accessTargetWhere(describe(
                        "makes a part of a host",
                        (JavaAccess<?> access) ->
                                parts.contains(access.getTargetOwner().getSimpleName())
                                        && Set.of("<init>", "load").contains(access.getName())
                                        && !access.getOriginOwner().equals(access.getTargetOwner())));
    }

    private static ArchRule silent(String root) {
        return noClasses()
                .that()
                .doNotHaveFullyQualifiedName(root + ".app.Main")
                .should()
                .accessTargetWhere(describe(
                        "prints or exits",
                        (JavaAccess<?> access) -> PRINTS_OR_EXITS
                                .matcher(access.getTargetOwner().getName() + "." + access.getName())
                                .matches()));
    }

    @BeforeAll
    static void importClasses() {
        // The rules go by name, so reading the JDK's and the libraries' classes would only cost time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(PRODUCT);
        fixture = new ClassFileImporter().importPackages(FIXTURE);
    }

    @AfterAll
    static void restore() {
        ArchConfiguration.get().reset();
    }

    @ParameterizedTest
    @EnumSource
    void theProductKeeps(Rule rule) {
        rule.under.apply(PRODUCT).check(product);
    }

    @ParameterizedTest
    @EnumSource
    void theFixtureBreaks(Rule rule) {
        assertThat(rule.under
                        .apply(FIXTURE)
                        .evaluate(fixture)
                        .getFailureReport()
                        .getDetails())
                .anyMatch(violation -> violation.contains(rule.offender));
    }
}
