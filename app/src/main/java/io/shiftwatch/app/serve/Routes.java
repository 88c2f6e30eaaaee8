package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;

/** Answers every request: the page at {@code /}, the API under {@code /api/}, and the page's own under {@code /page/}. */
final class Routes extends Handler.Abstract {
    private static final String API = "/api/";
    private static final String PAGE = "/page/";
    private static final String EXAMPLES = PAGE + "examples/";

    private final ServedHost served;
    private final AccessGuard guard;
    private final Workload workload;
    private final ServeLimits limits;
    private final QueryWords words;
    private final FrontPage front;

    Routes(ServedHost served, AccessGuard guard, Workload workload, ServeLimits limits) {
        this.served = served;
        this.guard = guard;
        this.workload = workload;
        this.limits = limits;
        this.words = new QueryWords(served.host(), served.commands());
        this.front = new FrontPage(new FormCatalog(served.host(), words, limits));
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Reply reply = new Reply(request, response);
        try {
            try {
                route(request, reply);
            } catch (Refusal refusal) {
                reply.error(refusal.status(), String.valueOf(refusal.getMessage()));
            } catch (ShiftwatchException failure) {
                reply.error(
                        failure.isBadInput() ? HttpStatus.BAD_REQUEST_400 : HttpStatus.INTERNAL_SERVER_ERROR_500,
                        String.valueOf(failure.getMessage()));
            }
            callback.succeeded();
        } catch (IOException clientLeft) {
            callback.failed(clientLeft);
        }
        return true;
    }

    private void route(Request request, Reply reply) throws IOException {
        guard.checkAddress(request);
        String path = Request.getPathInContext(request);
        if (path.equals("/")) {
            guard.checkLink(query(request).getValue("token"));
            checkMethod(request, reply, "GET");
            String nonce = AccessGuard.secret();
            reply.header(Reply.POLICY, FrontPage.policy(nonce));
            reply.send("text/html; charset=utf-8", front.html(nonce).getBytes(StandardCharsets.UTF_8));
            return;
        }
        guard.checkBearer(request);
        reply.trust();
        if (path.startsWith(EXAMPLES)) {
            checkMethod(request, reply, "GET");
            reply.send(
                    "application/octet-stream",
                    FrontPage.example(path.substring(EXAMPLES.length())).orElseThrow(Routes::notFound));
            return;
        }
        boolean api = path.startsWith(API);
        Endpoint endpoint = Endpoint.named(path.substring(path.lastIndexOf('/') + 1))
                .filter(named -> path.equals((api ? API : PAGE) + named.command()) && (!api || named.isPublic()))
                .orElseThrow(Routes::notFound);
        checkMethod(request, reply, endpoint.method());
        run(endpoint, api, request, reply);
    }

    private void run(Endpoint endpoint, boolean api, Request request, Reply reply) throws IOException {
        Fields query = query(request);
        String name = api ? "" : Objects.requireNonNullElse(query.getValue("file"), "data");
        if (!api) {
            query.remove("file");
            reply.inLines();
        }
        List<String> flags = words.of(endpoint, query);
        byte[] answer;
        // The place is given up before the answer goes, so that a client's next request never meets its last.
        try (Workload.Ticket ticket = workload.admit()) {
            byte[] data = endpoint.takesData() ? ticket.receive(reply::body, request.getLength()) : new byte[0];
            CommandCall call = new CommandCall(served, endpoint, flags, limits, ticket::isClosed);
            answer = api
                    ? ticket.await(() -> call.forApi(data), () -> {})
                    : Reply.line(ticket.await(() -> call.forPage(name, data), () -> reply.interim(call.progress())));
        }
        reply.send(Reply.JSON, answer);
    }

    private static Fields query(Request request) {
        Fields fields = new Fields(true);
        String query = request.getHttpURI().getQuery();
        try {
            if (query != null) {
                UrlEncoded.decodeUtf8To(query, 0, query.length(), fields);
            }
        } catch (IllegalArgumentException malformed) {
            throw ShiftwatchException.badInput("The query is not percent-encoded UTF-8. Write a % as %25.", malformed);
        }
        return fields;
    }

    private static void checkMethod(Request request, Reply reply, String method) {
        if (!request.getMethod().equals(method)) {
            reply.header(HttpHeader.ALLOW.asString(), method);
            throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "Use " + method + " here.");
        }
    }

    private static Refusal notFound() {
        return new Refusal(
                HttpStatus.NOT_FOUND_404,
                "There is nothing at this path. Choose from: "
                        + Stream.of(Endpoint.values())
                                .filter(Endpoint::isPublic)
                                .map(endpoint -> API + endpoint.command())
                                .collect(Collectors.joining(", "))
                        + ".");
    }
}
