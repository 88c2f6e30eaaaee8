package io.shiftwatch.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.shiftwatch.api.Internal;
import io.shiftwatch.engines.tape.TapeReader;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is public and not marked internal is promised for good, so it must stand alone and be able to grow. */
public class PublicSurfaceTest {
    private static JavaClasses product;
    private static JavaClasses fixture;

    /** Is internal by its own mark. */
    @Internal
    public interface Marked {}

    interface Hidden {}

    /** Breaks the rules in every way. */
    public abstract static class Leaky implements Hidden {
        public Marked field;

        public Leaky(int all, int fields) {}

        public abstract List<? extends Marked[]> result();

        protected abstract void parameter(TapeReader fromAnInternalPackage);

        @Internal
        public abstract Marked excused();
    }

    /** Cannot gain a field. */
    public record Frozen(int field) {}

    @BeforeAll
    static void importClasses() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages(Stream.of("api", "engines", "analysis", "host", "data", "testkit", "charts")
                        .map(layer -> "io.shiftwatch." + layer)
                        .toList());
        fixture = new ClassFileImporter()
                .importClasses(PublicSurfaceTest.class, Marked.class, Hidden.class, Leaky.class, Frozen.class);
    }

    @AfterAll
    static void restore() {
        ArchConfiguration.get().reset();
    }

    private static boolean isVisible(Set<JavaModifier> modifiers) {
        return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
    }

    private static boolean isSupported(JavaClass named) {
        JavaClass type = product.contain(named.getName()) ? product.get(named.getName()) : named;
        return isVisible(type.getModifiers())
                && !type.isAnnotatedWith(Internal.class)
                && !type.getPackage().isAnnotatedWith(Internal.class)
                && type.getEnclosingClass().map(PublicSurfaceTest::isSupported).orElse(true);
    }

    private static Stream<JavaMember> promisedBy(JavaClass type) {
        return type.getMembers().stream()
                .filter(member -> isVisible(member.getModifiers()) && !member.isAnnotatedWith(Internal.class));
    }

    private static Stream<String> leaks(String from, Stream<JavaClass> mentioned) {
        return mentioned
                .map(JavaClass::getBaseComponentType)
                .filter(type -> type.getName().startsWith("io.shiftwatch.") && !isSupported(type))
                .map(type -> from + " exposes " + type.getSimpleName());
    }

    private static List<String> leaks(JavaClasses classes) {
        return classes.stream()
                .filter(PublicSurfaceTest::isSupported)
                .flatMap(type -> {
                    Stream<JavaType> declared = Stream.of(
                                    type.getSuperclass().stream(),
                                    type.getInterfaces().stream(),
                                    type.getTypeParameters().stream())
                            .flatMap(types -> types);
                    return Stream.concat(
                            leaks(
                                    type.getSimpleName(),
                                    declared.flatMap(each -> each.getAllInvolvedRawTypes().stream())),
                            promisedBy(type)
                                    .flatMap(member -> leaks(
                                            type.getSimpleName() + "." + member.getName(),
                                            member.getAllInvolvedRawTypes().stream())));
                })
                .toList();
    }

    /** A record's components are public, as are a constructor's parameters. */
    private static List<String> unableToGrow(JavaClasses classes) {
        return classes.stream()
                .filter(PublicSurfaceTest::isSupported)
                .filter(type -> type.isRecord()
                        || promisedBy(type)
                                .anyMatch(member -> member instanceof JavaConstructor constructor
                                        && !constructor.getParameters().isEmpty()))
                .map(JavaClass::getSimpleName)
                .toList();
    }

    @Test
    void nothingSupportedExposesAnInternalType() {
        assertThat(leaks(product)).isEmpty();
        assertThat(leaks(fixture))
                .containsExactlyInAnyOrder(
                        "Leaky exposes Hidden",
                        "Leaky.field exposes Marked",
                        "Leaky.result exposes Marked",
                        "Leaky.parameter exposes TapeReader");
    }

    @Test
    void everySupportedTypeCanGainAField() {
        assertThat(unableToGrow(product)).isEmpty();
        assertThat(unableToGrow(fixture)).containsExactlyInAnyOrder("Leaky", "Frozen");
    }

    @Test
    void noPackageIsSupportedByOversight() {
        assertThat(product.stream()
                        .filter(PublicSurfaceTest::isSupported)
                        .map(type -> type.getPackageName().replace("io.shiftwatch.", "")))
                .containsOnly(
                        "api",
                        "api.structure",
                        "analysis",
                        "engines.baseline",
                        "engines.compare",
                        "engines.monitor",
                        "engines.reproduce",
                        "data",
                        "host",
                        "testkit",
                        "charts.cusumglr",
                        "charts.ewma",
                        "charts.gewma",
                        "charts.runrules",
                        "charts.gwmapoisson",
                        "charts.modifiedewma");
    }
}
