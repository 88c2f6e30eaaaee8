package io.shiftwatch.app.serve;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Talks to a server that a test started. It writes HTTP itself, since Java's clients will not send every header. */
final class Client {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int PATIENCE_MILLIS = 120_000;

    private final URI address;

    record Answer(int status, String head, String body) {
        JsonNode json() {
            try {
                return JSON.readTree(body);
            } catch (IOException malformed) {
                throw new UncheckedIOException(body, malformed);
            }
        }

        String error() {
            return json().required("error").asText();
        }

        /** Returns the line that ends an answer to the page. */
        JsonNode last() {
            return new Answer(status, head, body.lines().reduce("", (earlier, line) -> line)).json();
        }
    }

    Client(String address) {
        this.address = URI.create(address);
    }

    String address() {
        return address.toString();
    }

    int port() {
        return address.getPort();
    }

    String token() {
        return address.getQuery().substring("token=".length());
    }

    String host() {
        return "Host: " + address.getAuthority();
    }

    String bearer() {
        return "Authorization: Bearer " + token();
    }

    Answer get(String target) {
        return send("GET " + target, new byte[0], host(), bearer());
    }

    Answer post(String target, byte[] body) {
        return send("POST " + target, body, host(), bearer(), "Content-Length: " + body.length);
    }

    Answer post(String target, String body) {
        return post(target, body.getBytes(StandardCharsets.UTF_8));
    }

    /** Sends all of a request before it reads any of the answer, as most clients do. */
    Answer send(String line, byte[] body, String... headers) {
        try (Socket socket = begin(line, body, headers);
                InputStream in = socket.getInputStream()) {
            String[] parts = new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            String text = parts[0].contains("chunked") ? parts[1].replaceAll("(^|\r\n)[0-9A-Fa-f]+\r\n", "") : parts[1];
            return new Answer(Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0], text.replace("\r\n", ""));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Socket begin(String line, byte[] body, String... headers) throws IOException {
        Socket socket = new Socket(address.getHost(), address.getPort());
        socket.setSoTimeout(PATIENCE_MILLIS);
        String head = line + " HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", List.of(headers)) + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
        socket.getOutputStream().write(body);
        return socket;
    }
}
