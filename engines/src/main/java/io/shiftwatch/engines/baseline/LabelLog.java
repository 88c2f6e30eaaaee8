package io.shiftwatch.engines.baseline;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Labels in the order added, each stored as what it adds to the start of the one before. Times differ only at their
 * ends, so a label takes a few bytes, where a string would take more than sixty: many streams gather at once.
 */
final class LabelLog {
    /** A count of this or more goes on in the next character. It keeps the text within one byte a character. */
    private static final char MORE = 0xFF;

    /** For each label: the characters shared with the one before, the number of the others, and those others. */
    private final StringBuilder text = new StringBuilder();

    private String last = "";
    private int size;

    void add(String label) {
        int shared = 0;
        int most = Math.min(label.length(), last.length());
        while (shared < most && label.charAt(shared) == last.charAt(shared)) {
            shared++;
        }
        writeCount(shared);
        writeCount(label.length() - shared);
        text.append(label, shared, label.length());
        last = label;
        size++;
    }

    private void writeCount(int count) {
        int left = count;
        for (; left >= MORE; left -= MORE) {
            text.append(MORE);
        }
        text.append((char) left);
    }

    int size() {
        return size;
    }

    List<String> all() {
        List<String> labels = new ArrayList<>(size);
        StringBuilder label = new StringBuilder();
        CharBuffer in = CharBuffer.wrap(text);
        while (in.hasRemaining()) {
            label.setLength(readCount(in));
            for (int left = readCount(in); left > 0; left--) {
                label.append(in.get());
            }
            labels.add(label.toString());
        }
        return labels;
    }

    private static int readCount(CharBuffer in) {
        int count = 0;
        char part;
        do {
            part = in.get();
            count += part;
        } while (part == MORE);
        return count;
    }
}
