package io.shiftwatch.app.report;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The style and script that a page carries. They come from the class path, and hold nothing of the user's. */
record Assets(String style, String script) {
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    /** Loads what every page needs, and the scripts that draw this kind of page. */
    static Assets with(String... drawing) {
        return new Assets(
                read(UPLOT + "dist/uPlot.min.css") + read("page.css"),
                "/* uPlot\n\n" + read(UPLOT + "LICENSE") + "*/\n" + read(UPLOT + "dist/uPlot.iife.min.js")
                        + read("plots.js")
                        + Stream.of(drawing).map(Assets::read).collect(Collectors.joining()));
    }

    /** Returns a content security policy under which the page runs this script alone, and fetches nothing. */
    String policy() {
        try {
            byte[] hash = MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
            return "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-"
                    + Base64.getEncoder().encodeToString(hash) + "'";
        } catch (NoSuchAlgorithmException everyJdkHasIt) {
            throw new IllegalStateException(everyJdkHasIt);
        }
    }

    private static String read(String name) {
        try (InputStream in = Assets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("It is not on the class path");
            }
            // A browser turns CRLF into LF before it checks the script's hash.
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "") + "\n";
        } catch (IOException missing) {
            throw ShiftwatchException.failure("The report needs " + name + ". Build Shiftwatch again.", missing);
        }
    }
}
