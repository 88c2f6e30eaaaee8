package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Rows from the last to the first. They wait in a temporary file, in blocks that each end with their length. */
final class ReversedRows implements RowSource {
    private static final int BLOCK = 1 << 16;

    private final String name;
    private final FileChannel file;
    private final List<Row> block = new ArrayList<>();
    private long end;

    ReversedRows(String name, Supplier<@Nullable Row> rows) {
        this.name = name;
        try {
            this.file = FileChannel.open(
                    Files.createTempFile("shiftwatch", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        try {
            store(rows);
        } catch (IOException failure) {
            close();
            throw noRoom(failure);
        } catch (RuntimeException refusal) {
            close();
            throw refusal;
        }
    }

    private void store(Supplier<@Nullable Row> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (Row row = rows.get(); row != null; row = rows.get()) {
            out.writeLong(row.number());
            out.writeInt(row.size());
            for (int i = 0; i < row.size(); i++) {
                byte[] text = row.cell(i).getBytes(StandardCharsets.UTF_8);
                out.writeDouble(row.stored(i));
                out.writeInt(text.length);
                out.write(text);
            }
            if (bytes.size() >= BLOCK) {
                endBlock(bytes, out);
            }
        }
        endBlock(bytes, out);
        end = file.size();
    }

    private void endBlock(ByteArrayOutputStream bytes, DataOutputStream out) throws IOException {
        out.writeInt(bytes.size());
        bytes.writeTo(Channels.newOutputStream(file));
        bytes.reset();
    }

    @Override
    public @Nullable Row next() {
        try {
            while (block.isEmpty() && end > 0) {
                load();
            }
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        return block.isEmpty() ? null : block.remove(block.size() - 1);
    }

    private void load() throws IOException {
        int length = ByteBuffer.wrap(takeLast(Integer.BYTES)).getInt();
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(takeLast(length)));
        while (in.available() > 0) {
            long number = in.readLong();
            String[] cells = new String[in.readInt()];
            double[] stored = new double[cells.length];
            for (int i = 0; i < cells.length; i++) {
                stored[i] = in.readDouble();
                cells[i] = new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
            }
            block.add(new Row(number, cells, stored));
        }
    }

    private byte[] takeLast(int length) throws IOException {
        end -= length;
        return Channels.newInputStream(file.position(end)).readNBytes(length);
    }

    private ShiftwatchException noRoom(IOException failure) {
        return ShiftwatchException.badInput(
                name + " runs newest first, and the temporary file that turns it round failed: " + failure.getMessage()
                        + ". Sort the rows oldest first.",
                failure);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw noRoom(failure);
        }
    }
}
