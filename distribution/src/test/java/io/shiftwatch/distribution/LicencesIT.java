package io.shiftwatch.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each library in the archive comes with the full text of its licence. */
class LicencesIT {
    /** A licence in full disclaims warranties near its end. A note that only points to one does not. */
    private static final Pattern DISCLAIMER =
            Pattern.compile("(?is)MERCHANTABILITY.*(IN\\s+NO\\s+EVENT|Disclaimer of Liability)");

    private static Path home;
    private static Map<String, String> listed;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        home = new Product(folder).home;
        listed = Files.readAllLines(home.resolve("licenses/README.txt")).stream()
                .filter(line -> line.contains(" | "))
                .skip(1)
                .map(line -> line.split(" +\\| "))
                .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1]));
    }

    @Test
    void noLibraryLacksOne() throws IOException {
        List<String> lacking = new ArrayList<>();
        for (String library : libraries()) {
            if (!bringsItsOwn(library) && !listed.containsKey(library)) {
                lacking.add(library);
            }
        }
        assertThat(lacking)
                .as("Add their licences to distribution/src/licenses, and to the README there")
                .isEmpty();
    }

    @Test
    void theListNamesLibrariesThatAreThereAndTextsThatAreWhole() throws IOException {
        assertThat(libraries()).containsAll(listed.keySet());
        assertThat(listed.values().stream()
                        .filter(texts -> !texts.equals("public domain"))
                        .flatMap(texts -> Stream.of(texts.split(" or "))))
                .isNotEmpty()
                .allMatch(name -> isWhole(home.resolve("licenses").resolve(name)));
    }

    @Test
    void aNoticeIsKeptAndAPointerToALicenceIsNotEnough() throws IOException {
        assertThat(home.resolve("licenses/commons-math3/META-INF/NOTICE.txt")).isNotEmptyFile();
        assertThat(home.resolve("licenses/stax2-api/META-INF/LICENSE")).isNotEmptyFile();
        assertThat(bringsItsOwn("stax2-api")).isFalse();
    }

    private static List<String> libraries() throws IOException {
        return Product.list(home.resolve("lib")).stream()
                .map(Product::artifactId)
                .filter(name -> !name.startsWith("shiftwatch-"))
                .toList();
    }

    private static boolean bringsItsOwn(String library) throws IOException {
        Path folder = home.resolve("licenses").resolve(library);
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith("LICENSE"))
                    .anyMatch(LicencesIT::isWhole);
        }
    }

    private static boolean isWhole(Path text) {
        return DISCLAIMER
                .matcher(contentOf(text.toFile(), StandardCharsets.ISO_8859_1))
                .find();
    }
}
