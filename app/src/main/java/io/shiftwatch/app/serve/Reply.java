package io.shiftwatch.app.serve;

import io.shiftwatch.app.output.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.jspecify.annotations.Nullable;

/** Writes one request's answer, with the headers that keep it from being stored, framed or taken for a page. */
final class Reply {
    static final String JSON = "application/json";
    static final String POLICY = "Content-Security-Policy";

    /** How much of a refused upload is passed over, so that its sender gets to read why. */
    private static final long MOST_DISCARDED = 1L << 30;

    private final Request request;
    private final Response response;
    private @Nullable InputStream body;
    private boolean inLines;
    private boolean trusted;

    Reply(Request request, Response response) {
        this.request = request;
        this.response = response;
        header(POLICY, "default-src 'none'; frame-ancestors 'none'");
        header("Cache-Control", "no-store");
        header("X-Content-Type-Options", "nosniff");
        header("Referrer-Policy", "same-origin");
        header("Cross-Origin-Resource-Policy", "same-origin");
        header("Cross-Origin-Opener-Policy", "same-origin");
    }

    static byte[] line(Json json) {
        return (json.toLine() + "\n").getBytes(StandardCharsets.UTF_8);
    }

    void header(String name, String value) {
        response.getHeaders().put(name, value);
    }

    /** Learns that the request has the token. */
    void trust() {
        trusted = true;
    }

    /** Makes the answer lines of JSON under the status 200: any progress, and then the result or an error. */
    void inLines() {
        inLines = true;
    }

    InputStream body() {
        if (body == null) {
            body = Content.Source.asInputStream(request);
        }
        return body;
    }

    /** Sends a line ahead of the last. This is also how the server learns that the page has dropped a request. */
    void interim(Json line) throws IOException {
        write(JSON, false, line(line));
    }

    void send(String type, byte[] bytes) throws IOException {
        write(type, true, bytes);
    }

    void error(int status, String sentence) throws IOException {
        if (!inLines) {
            response.setStatus(status);
        }
        if (status == HttpStatus.UNAUTHORIZED_401) {
            header("WWW-Authenticate", "Bearer");
        }
        // Closing a connection with bytes unread resets it, and most clients read nothing until they have sent all.
        if (trusted && (body != null || !request.getHeaders().contains(HttpHeader.EXPECT))) {
            body().skip(MOST_DISCARDED);
        }
        send(JSON, line(new Json().put("error", sentence)));
    }

    private void write(String type, boolean last, byte[] bytes) throws IOException {
        if (!response.isCommitted()) {
            header("Content-Type", type);
        }
        Content.Sink.write(response, last, ByteBuffer.wrap(bytes));
    }
}
