package io.shiftwatch.app.serve;

import java.time.Duration;

/**
 * How much the server takes on.
 *
 * @param bytes in one upload, and in one answer
 * @param bytesInAll in the uploads that are held at one time
 * @param running the commands that run at one time
 * @param admitted the requests that run or wait at one time
 * @param time from a request's arrival to its answer
 */
record ServeLimits(int bytes, int bytesInAll, int running, int admitted, Duration time) {
    static final ServeLimits STANDARD = new ServeLimits(32 << 20, 128 << 20, 4, 32, Duration.ofMinutes(2));

    /** Words the limit on one upload or answer. */
    String size() {
        return bytes >= 1 << 20 ? (bytes >> 20) + " MiB" : bytes + " bytes";
    }
}
