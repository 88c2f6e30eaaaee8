package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page and its examples, from the class path. It carries its style and scripts, since a link sends no token. */
final class FrontPage {
    private static final List<String> EXAMPLES = List.of("nile.csv", "bottles.xlsx", "plant.csv", "boards.csv");

    private final FormCatalog forms;

    FrontPage(FormCatalog forms) {
        this.forms = forms;
    }

    /** Returns a policy under which only what has the nonce runs, and nothing is fetched but from this server. */
    static String policy(String nonce) {
        return "default-src 'none'; script-src 'nonce-" + nonce + "'; style-src 'nonce-" + nonce
                + "'; img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    String html(String nonce) {
        // A plugin's help may hold anything, and must not end the element.
        String catalog = forms.json().toLine().replace("<", "\\u003C");
        return text("index.html")
                .replace(
                        "<!-- style -->",
                        "<style nonce=\"" + nonce + "\">" + text("/io/shiftwatch/app/report/page.css", "serve.css")
                                + "</style>")
                .replace(
                        "<!-- script -->",
                        "<script nonce=\"" + nonce + "\">\"use strict\";\nconst CATALOG = " + catalog + ";\n"
                                + text("fields.js", "result.js", "preview.js", "file.js", "design.js") + "</script>");
    }

    static Optional<byte[]> example(String name) {
        return EXAMPLES.contains(name) ? Optional.of(bytes("examples/" + name)) : Optional.empty();
    }

    private static String text(String... names) {
        return Stream.of(names)
                .map(name -> new String(bytes(name), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\n"));
    }

    private static byte[] bytes(String name) {
        try (InputStream in = FrontPage.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IOException("It is not on the class path");
            }
            return in.readAllBytes();
        } catch (IOException missing) {
            throw ShiftwatchException.failure("The page needs " + name + ". Build Shiftwatch again.", missing);
        }
    }
}
