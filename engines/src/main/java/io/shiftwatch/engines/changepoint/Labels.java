package io.shiftwatch.engines.changepoint;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A row of places for labels. Short Latin-1 labels, such as times, lie side by side in one array, in less than half the
 * memory of strings and with no work for the garbage collector. That matters where there are many streams. It holds strings,
 * which is quicker, from the first label of another kind, or once the stream is too long to be one of very many.
 */
final class Labels {
    static final int MOST_PACKED = 1 << 16;

    private static final int LONGEST_PACKED = 64;
    private static final int LAST_LATIN_1 = 0xFF;
    private static final byte[] NONE = {};

    private final int places;
    /** Each place takes {@code width} bytes: 0 for no label, or its length plus one and then its characters. */
    private byte[] packed = NONE;

    private int width;
    private int taken;
    private @Nullable String @Nullable [] strings;

    Labels(int places) {
        this.places = places;
    }

    void set(int place, @Nullable String label) {
        if (strings == null && taken++ < MOST_PACKED && pack(place, label)) {
            return;
        }
        if (strings == null) {
            @Nullable String[] unpacked = new String[places];
            for (int i = 0; i < places; i++) {
                unpacked[i] = get(i);
            }
            strings = unpacked;
            packed = NONE;
        }
        strings[place] = label;
    }

    private boolean pack(int place, @Nullable String label) {
        if (label == null) {
            if (width > 0) {
                packed[place * width] = 0;
            }
            return true;
        }
        int length = label.length();
        if (length > LONGEST_PACKED) {
            return false;
        }
        if (length >= width) {
            widen(length + 1);
        }
        int at = place * width;
        int bits = 0;
        packed[at] = (byte) (length + 1);
        for (int i = 0; i < length; i++) {
            char character = label.charAt(i);
            bits |= character;
            packed[at + 1 + i] = (byte) character;
        }
        return bits <= LAST_LATIN_1;
    }

    private void widen(int wider) {
        byte[] roomy = new byte[places * wider];
        for (int i = 0; i < places; i++) {
            System.arraycopy(packed, i * width, roomy, i * wider, width);
        }
        packed = roomy;
        width = wider;
    }

    @Nullable
    String get(int place) {
        if (strings != null) {
            return strings[place];
        }
        int at = place * width;
        return width == 0 || packed[at] == 0
                ? null
                : new String(packed, at + 1, packed[at] - 1, StandardCharsets.ISO_8859_1);
    }
}
