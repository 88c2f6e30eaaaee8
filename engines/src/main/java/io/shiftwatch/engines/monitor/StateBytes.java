package io.shiftwatch.engines.monitor;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The byte form of a state: the version, the settings, the numbers and the texts, then a CRC-32C of all that. Whole
 * numbers take seven bits a byte, low bits first. A number or a text's length is written plus 1, so that 0 can announce
 * the eight bytes of a double, or an absent text.
 */
final class StateBytes {
    private StateBytes() {}

    static byte[] write(MonitorState state) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(1024);
        whole(out, MonitorState.VERSION);
        whole(out, state.settings().size());
        state.settings().forEach((name, value) -> {
            text(out, name);
            text(out, value);
        });
        double[] numbers = state.numbers();
        whole(out, numbers.length);
        ByteBuffer eight = ByteBuffer.allocate(Double.BYTES);
        for (double number : numbers) {
            int small = (int) number;
            if (small >= 0 && small < Integer.MAX_VALUE && Double.compare(small, number) == 0) {
                whole(out, small + 1);
            } else {
                out.write(0);
                out.writeBytes(eight.putDouble(0, number).array());
            }
        }
        whole(out, state.texts().size());
        state.texts().forEach(text -> text(out, text));
        out.write(eight.putInt(0, checksum(out.toByteArray(), out.size())).array(), 0, Integer.BYTES);
        return out.toByteArray();
    }

    static MonitorState read(byte[] bytes) {
        int length = bytes.length - Integer.BYTES;
        try {
            if (length < 1 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
                throw new IllegalArgumentException("its checksum is wrong");
            }
            ByteBuffer in = ByteBuffer.wrap(bytes, 0, length);
            int version = whole(in);
            MonitorState.checkVersion(version);
            Map<String, String> settings = new TreeMap<>();
            for (int left = length(in); left > 0; left--) {
                settings.put(String.valueOf(text(in)), String.valueOf(text(in)));
            }
            double[] numbers = new double[length(in)];
            for (int i = 0; i < numbers.length; i++) {
                int small = whole(in);
                numbers[i] = small == 0 ? in.getDouble() : small - 1;
            }
            List<@Nullable String> texts = new ArrayList<>();
            for (int left = length(in); left > 0; left--) {
                texts.add(text(in));
            }
            return MonitorState.of(version, settings, numbers, texts);
        } catch (IllegalArgumentException | BufferUnderflowException damage) {
            throw MonitorState.damaged(damage);
        }
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }

    private static void whole(ByteArrayOutputStream out, int value) {
        int rest = value;
        for (; rest > 0x7f; rest >>>= 7) {
            out.write(rest | 0x80);
        }
        out.write(rest);
    }

    private static int whole(ByteBuffer in) {
        int value = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 7) {
            byte next = in.get();
            value |= (next & 0x7f) << shift;
            if (next >= 0) {
                return value;
            }
        }
        throw new IllegalArgumentException("a number has no end");
    }

    private static int length(ByteBuffer in) {
        int length = whole(in);
        if (length < 0 || length > in.remaining() + 1) {
            throw new IllegalArgumentException("it is cut short");
        }
        return length;
    }

    private static void text(ByteArrayOutputStream out, @Nullable String text) {
        byte[] bytes = text == null ? new byte[0] : text.getBytes(StandardCharsets.UTF_8);
        whole(out, text == null ? 0 : bytes.length + 1);
        out.writeBytes(bytes);
    }

    private static @Nullable String text(ByteBuffer in) {
        int length = length(in);
        if (length == 0) {
            return null;
        }
        byte[] bytes = new byte[length - 1];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
