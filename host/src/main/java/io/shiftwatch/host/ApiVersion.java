package io.shiftwatch.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The major and minor version of the api. A patch release adds nothing to it, so the third number does not count. */
record ApiVersion(int major, int minor) {
    static final ApiVersion CURRENT = new ApiVersion(1, 1);

    private static final String ATTRIBUTE = "Shiftwatch-Api-Version";
    private static final Set<String> VERSIONED = Set.of("shiftwatch-api", "shiftwatch-bom");
    private static final int LONGEST_POM = 1 << 20;
    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,9})(?:\\.(\\d{1,9}))?(?:[.-].*)?");

    static Optional<ApiVersion> parse(String text) {
        Matcher numbers = NUMBERS.matcher(text.strip());
        if (!numbers.matches()) {
            return Optional.empty();
        }
        String minor = numbers.group(2);
        return Optional.of(
                new ApiVersion(Integer.parseInt(numbers.group(1)), minor == null ? 0 : Integer.parseInt(minor)));
    }

    /** Returns the version that a jar was built for: its manifest's word, or else that of the pom that Maven packs. */
    static Optional<ApiVersion> neededBy(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest();
        String declared = manifest == null ? null : manifest.getMainAttributes().getValue(ATTRIBUTE);
        if (declared != null) {
            return Optional.of(parse(declared)
                    .orElseThrow(() ->
                            new IOException(ATTRIBUTE + " is '" + declared + "', not a version such as " + CURRENT)));
        }
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().startsWith("META-INF/maven/") && entry.getName().endsWith("/pom.xml")) {
                try (InputStream pom = jar.getInputStream(entry)) {
                    Optional<ApiVersion> found = inPom(new String(pom.readNBytes(LONGEST_POM), StandardCharsets.UTF_8));
                    if (found.isPresent()) {
                        return found;
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Finds the dependency on the api or the BOM. Two elements are not worth an XML parser's start-up time. */
    private static Optional<ApiVersion> inPom(String xml) {
        String pom = xml.replaceAll("(?s)<!--.*?-->", "");
        return elements(pom, "dependency")
                .map(dependency -> dependency.replaceAll("(?s)<exclusions>.*?</exclusions>", ""))
                .filter(dependency -> elements(dependency, "artifactId").anyMatch(VERSIONED::contains))
                .flatMap(dependency -> elements(dependency, "version"))
                .flatMap(version -> version.startsWith("${") && version.endsWith("}")
                        ? elements(pom, version.substring(2, version.length() - 1))
                        : Stream.of(version))
                .flatMap(version -> parse(version).stream())
                .findFirst();
    }

    private static Stream<String> elements(String xml, String name) {
        return Pattern.compile(
                        Pattern.quote("<" + name + ">") + "(.*?)" + Pattern.quote("</" + name + ">"), Pattern.DOTALL)
                .matcher(xml)
                .results()
                .map(element -> element.group(1).strip());
    }

    /** Returns a sentence of advice if a fault comes from a part of the api that this version lacks, or else "". */
    static String advice(Throwable fault) {
        boolean missing = fault instanceof NoClassDefFoundError
                || fault instanceof NoSuchMethodError
                || fault instanceof NoSuchFieldError;
        return missing && String.valueOf(fault.getMessage()).replace('/', '.').contains("io.shiftwatch.api.")
                ? ". It seems built for a newer api than " + CURRENT + ". Upgrade Shiftwatch, or rebuild the plugin."
                : "";
    }

    boolean isNewerThan(ApiVersion other) {
        return major != other.major ? major > other.major : minor > other.minor;
    }

    @Override
    public String toString() {
        return major + "." + minor;
    }
}
