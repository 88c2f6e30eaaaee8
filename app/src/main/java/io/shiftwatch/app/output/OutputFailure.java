package io.shiftwatch.app.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Objects;

/** Standard output cannot be written. It is no plugin's fault, and none at all if the reader just left. */
public final class OutputFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputFailure(IOException cause) {
        super(cause.getMessage(), cause);
    }

    /** Tells whether the reader closed the pipe, as {@code head} does, rather than the disk filling up. */
    public boolean isClosedPipe() {
        // Java tells the two apart only by a message in the system's language, so provoke one to compare with.
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
        } catch (IOException local) {
            if (Objects.equals(local.getMessage(), getMessage())) {
                return true;
            }
        }
        return String.valueOf(getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
    }
}
