package io.shiftwatch.engines.tape;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Numbers and texts in few bytes, to be read back in order, exactly. It is for memory only, and is no saved format.
 *
 * <p>A text is kept as what lies between the start and the end that it shares with the one before. A time then takes
 * about six bytes, where a string takes more than sixty. A small whole number takes from one to three bytes, and a number
 * that repeats the last takes one.
 */
public final class PackedLog {
    private static final byte[] NOTHING = {};

    // A number's first byte is below WHOLES if it is that whole number, and else one of these.
    private static final int WHOLES = 0x20;
    private static final int REPEAT = 0x20;
    private static final int WHOLE = 0x21;
    private static final int RARE = 0x22;

    /** A double of everyday size begins with a byte from here on, but for its sign, and so needs no byte before it. */
    private static final int USUAL = 0x30;

    private byte[] bytes = NOTHING;
    private int size;
    private long lastBits;
    private String lastText = "";

    /** Forgets all that was written, and keeps the room. */
    public void clear() {
        size = 0;
        lastBits = 0;
        lastText = "";
    }

    /** Returns the number of bytes that it can take without growing. */
    public int room() {
        return bytes.length - size;
    }

    /** Makes its {@link #room} at least {@code least}, and at most twice that. */
    public void keepRoom(int least) {
        if (room() < least || room() > 2 * least) {
            bytes = Arrays.copyOf(bytes, size + least + least / 2);
        }
    }

    /** Writes a number. */
    public void number(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int whole = (int) value;
        boolean isWhole = whole >= 0 && Double.doubleToRawLongBits(whole) == bits;
        if (isWhole && whole < WHOLES) {
            put(whole);
        } else if (bits == lastBits) {
            put(REPEAT);
        } else if (isWhole) {
            put(WHOLE);
            count(whole);
        } else {
            if ((bits >>> 56 & 0x7F) < USUAL) {
                put(RARE);
            }
            for (int shift = 56; shift >= 0; shift -= 8) {
                put((int) (bits >>> shift));
            }
        }
        lastBits = bits;
    }

    /** Writes a text, or its absence. */
    public void text(@Nullable String text) {
        if (text == null) {
            put(0);
            return;
        }
        String last = lastText;
        int most = Math.min(text.length(), last.length());
        int start = 0;
        while (start < most && text.charAt(start) == last.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < most && text.charAt(text.length() - 1 - end) == last.charAt(last.length() - 1 - end)) {
            end++;
        }
        count(1 + text.length() - start - end);
        count(start);
        count(end);
        for (int i = start; i < text.length() - end; i++) {
            count(text.charAt(i));
        }
        lastText = text;
    }

    /** Writes a number that is not negative, at seven bits a byte. */
    public void count(int value) {
        int rest = value;
        for (; rest > 0x7F; rest >>>= 7) {
            put(rest | 0x80);
        }
        put(rest);
    }

    private void put(int value) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, size + size / 8 + 64);
        }
        bytes[size++] = (byte) value;
    }

    /** Starts to read from the beginning. Nothing may be written meanwhile. */
    public Reader read() {
        return new Reader();
    }

    /** Reads each item, by the method that has the name of the one that wrote it. */
    public final class Reader {
        private int at;
        private long bits;
        private char[] text = new char[32];
        private int length;

        private Reader() {}

        /** Tells whether there is another item. */
        public boolean hasMore() {
            return at < size;
        }

        /** Reads a number. */
        public double number() {
            int first = bytes[at++] & 0xFF;
            if (first < WHOLES || first == WHOLE) {
                bits = Double.doubleToRawLongBits(first == WHOLE ? count() : first);
            } else if (first != REPEAT) {
                at -= first == RARE ? 0 : 1;
                for (int i = 0; i < Long.BYTES; i++) {
                    bits = bits << 8 | (bytes[at++] & 0xFF);
                }
            }
            return Double.longBitsToDouble(bits);
        }

        /** Reads a text that may be absent. */
        public @Nullable String text() {
            int middle = count() - 1;
            if (middle < 0) {
                return null;
            }
            int start = count();
            int end = count();
            int next = start + middle + end;
            text = next > text.length ? Arrays.copyOf(text, 2 * next) : text;
            if (next != length) {
                System.arraycopy(text, length - end, text, next - end, end);
                length = next;
            }
            for (int i = start; i < start + middle; i++) {
                text[i] = (char) count();
            }
            return new String(text, 0, length);
        }

        /** Reads a count. */
        public int count() {
            int value = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[at++];
                value |= (next & 0x7F) << shift;
                if (next >= 0) {
                    return value;
                }
            }
        }
    }
}
