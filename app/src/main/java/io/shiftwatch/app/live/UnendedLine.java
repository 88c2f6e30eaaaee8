package io.shiftwatch.app.live;

import java.nio.charset.StandardCharsets;

/**
 * A last line that no line break follows, so its writer may not have finished it.
 *
 * @param text its bytes, each as the character of that number
 * @param previous a digest of the line before it
 */
public record UnendedLine(String text, long previous) {
    private static final int SHOWN = 60;

    /** Returns its start in quotes, for a message. */
    public String quoted() {
        String shown = new String(text.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return "'" + (shown.length() > SHOWN ? shown.substring(0, SHOWN) + "..." : shown) + "'";
    }
}
