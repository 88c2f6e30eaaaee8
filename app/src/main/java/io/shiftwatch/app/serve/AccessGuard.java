package io.shiftwatch.app.serve;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Lets in only the user who started the server: not another user of the machine, nor a site open in the browser. */
final class AccessGuard {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String BEARER = "Bearer ";
    private static final int UNWRITTEN_PORT = 80;

    private final String token = secret();

    /** Returns 128 random bits, as text. */
    static String secret() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }

    String token() {
        return token;
    }

    /** Refuses a name that only resolves to this machine, and a request that another site's page made. */
    void checkAddress(Request request) {
        int port = Request.getLocalPort(request);
        String suffix = port == UNWRITTEN_PORT ? "" : ":" + port;
        String host = String.valueOf(request.getHeaders().get(HttpHeader.HOST)).toLowerCase(Locale.ROOT);
        if (!List.of(LocalServer.LOOPBACK + suffix, "localhost" + suffix).contains(host)) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "The Host must be " + LocalServer.LOOPBACK + suffix + ".");
        }
        String origin = request.getHeaders().get(HttpHeader.ORIGIN);
        if (origin != null && !origin.equals("http://" + host)) {
            throw new Refusal(HttpStatus.FORBIDDEN_403, "A page from another Origin cannot use this server.");
        }
    }

    /** Checks the header that every request but the page's own must have. There is no cookie: ports share those. */
    void checkBearer(Request request) {
        String header = String.valueOf(request.getHeaders().get(HttpHeader.AUTHORIZATION));
        check(
                header.regionMatches(true, 0, BEARER, 0, BEARER.length()) ? header.substring(BEARER.length()) : null,
                "Send 'Authorization: Bearer TOKEN', with the token that shiftwatch serve printed.");
    }

    /** Checks the token in the page's address. */
    void checkLink(@Nullable String given) {
        check(given, "Open the whole address that shiftwatch serve printed. It is new at each start.");
    }

    private void check(@Nullable String given, String fix) {
        if (given == null
                || !MessageDigest.isEqual(
                        given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8))) {
            throw new Refusal(HttpStatus.UNAUTHORIZED_401, "The token is missing or wrong. " + fix);
        }
    }
}
