package io.shiftwatch.app.serve;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.app.output.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** Jetty, listening on the loopback address alone. */
final class LocalServer implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";

    private static final int SPARE_THREADS = 32;
    private static final int HEADER_BYTES = 64 << 10;

    private final AccessGuard guard = new AccessGuard();
    private final Workload workload;
    private final Server jetty;
    private final ServerConnector connector;

    /** Starts to listen. Port 0 is any that is free. */
    LocalServer(ServedHost served, int port, ServeLimits limits) {
        // Jetty logs through SLF4J, which has no provider here and would say so. A failure goes in its answer instead.
        System.setProperty("slf4j.internal.verbosity", "ERROR");
        workload = new Workload(limits);
        QueuedThreadPool threads = new QueuedThreadPool(limits.admitted() + SPARE_THREADS, 4);
        threads.setDaemon(true);
        jetty = new Server(threads);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        http.setRequestHeaderSize(HEADER_BYTES);
        connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        connector.setPort(port);
        jetty.addConnector(connector);
        jetty.setHandler(new Routes(served, guard, workload, limits));
        jetty.setErrorHandler(LocalServer::answerFault);
        start(port);
    }

    private void start(int port) {
        try {
            connector.open();
        } catch (IOException taken) {
            Throwable cause = taken.getCause() == null ? taken : taken.getCause();
            throw ShiftwatchException.badInput(
                    "Port " + port + " cannot be used: " + cause.getMessage()
                            + ". Give another with --port, or --port 0 for any that is free.",
                    taken);
        }
        try {
            jetty.start();
        } catch (Exception failure) {
            connector.close();
            throw ShiftwatchException.failure("The server cannot start: " + failure, failure);
        }
    }

    /** Answers what Jetty itself refuses, such as a malformed request, in the API's form. */
    private static boolean answerFault(Request request, Response response, Callback callback) {
        new Reply(request, response).header("Content-Type", Reply.JSON);
        Json error = new Json().put("error", HttpStatus.getMessage(response.getStatus()) + ".");
        response.write(true, ByteBuffer.wrap(Reply.line(error)), callback);
        return true;
    }

    /** Returns the page's address, as the socket has it, with the token. */
    String address() {
        InetAddress bound =
                ((ServerSocketChannel) connector.getTransport()).socket().getInetAddress();
        return "http://" + bound.getHostAddress() + ":" + connector.getLocalPort() + "/?token=" + guard.token();
    }

    @Override
    public void close() {
        workload.close();
        try {
            jetty.stop();
        } catch (Exception failure) {
            throw ShiftwatchException.failure("The server did not stop cleanly: " + failure, failure);
        }
    }
}
