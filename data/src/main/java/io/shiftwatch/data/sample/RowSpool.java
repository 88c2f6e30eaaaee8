package io.shiftwatch.data.sample;

import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.data.cell.Cell;
import io.shiftwatch.data.cell.DurationCell;
import io.shiftwatch.data.cell.GapCell;
import io.shiftwatch.data.cell.InstantCell;
import io.shiftwatch.data.cell.NumberCell;
import io.shiftwatch.data.cell.Row;
import io.shiftwatch.data.cell.TextCell;
import io.shiftwatch.data.layout.Layout;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Blocks of rows that wait in a temporary file. Only the cells that have a job are kept. */
final class RowSpool implements AutoCloseable {
    private static final int BLOCK = 1 << 14;

    private final String name;
    private final int[] columns;
    private final int width;
    private final FileChannel file;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(bytes);

    /** Where each block ends. */
    private long[] ends = new long[16];

    private int blocks;

    RowSpool(String name, Layout layout) {
        this.name = name;
        this.columns = layout.roles().all();
        this.width = layout.names().size();
        try {
            this.file = FileChannel.open(
                    Files.createTempFile("shiftwatch", ".rows"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException failure) {
            throw noRoom(failure);
        }
    }

    void add(Row row) {
        try {
            out.writeLong(row.number());
            write(Objects.requireNonNullElse(row.fault(), ""));
            for (int column : columns) {
                write(row.cell(column));
            }
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        if (bytes.size() >= BLOCK) {
            endBlock();
        }
    }

    private void write(Cell cell) throws IOException {
        if (cell instanceof NumberCell number) {
            out.writeByte('n');
            out.writeDouble(number.value());
            write(number.unit());
            write(Objects.requireNonNullElse(number.written(), ""));
            return;
        }
        out.writeByte(
                cell instanceof GapCell
                        ? 'g'
                        : cell instanceof InstantCell ? 'i' : cell instanceof DurationCell ? 'd' : 't');
        write(cell.text());
        if (cell instanceof InstantCell instant) {
            out.writeDouble(instant.key());
        } else if (cell instanceof DurationCell duration) {
            out.writeDouble(duration.value());
            write(duration.unit());
            out.writeBoolean(duration.clock());
        }
    }

    private void write(String text) throws IOException {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(encoded.length);
        out.write(encoded);
    }

    /** Ends the open block, if it has a row, and returns the number of blocks. */
    int endBlock() {
        if (bytes.size() > 0) {
            ends = blocks == ends.length ? Arrays.copyOf(ends, 2 * blocks) : ends;
            try {
                bytes.writeTo(Channels.newOutputStream(file.position(start(blocks))));
            } catch (IOException failure) {
                throw noRoom(failure);
            }
            ends[blocks] = start(blocks) + bytes.size();
            blocks++;
            bytes.reset();
        }
        return blocks;
    }

    private long start(int block) {
        return block == 0 ? 0 : ends[block - 1];
    }

    /** Returns the rows of a block that has ended. */
    List<Row> block(int block) {
        ByteBuffer in;
        try {
            in = ByteBuffer.wrap(Channels.newInputStream(file.position(start(block)))
                    .readNBytes((int) (ends[block] - start(block))));
        } catch (IOException failure) {
            throw noRoom(failure);
        }
        List<Row> rows = new ArrayList<>();
        while (in.hasRemaining()) {
            Cell[] cells = new Cell[width];
            Arrays.fill(cells, GapCell.BLANK);
            Row row = new Row(in.getLong(), cells);
            String fault = text(in);
            for (int column : columns) {
                cells[column] = cell(in);
            }
            rows.add(fault.isEmpty() ? row : row.withFault(fault));
        }
        return rows;
    }

    private static Cell cell(ByteBuffer in) {
        byte kind = in.get();
        if (kind == 'n') {
            double value = in.getDouble();
            String unit = text(in);
            String written = text(in);
            return new NumberCell(value, unit, written.isEmpty() ? null : written);
        }
        String text = text(in);
        return switch (kind) {
            case 'g' -> new GapCell(text);
            case 'i' -> new InstantCell(in.getDouble(), text);
            case 'd' -> new DurationCell(in.getDouble(), text(in), in.get() != 0, text);
            default -> new TextCell(text);
        };
    }

    private static String text(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return encoded.length == 0 ? "" : new String(encoded, StandardCharsets.UTF_8);
    }

    private ShiftwatchException noRoom(IOException failure) {
        return ShiftwatchException.badInput(
                name + " must be put in order, and the temporary file for that failed: " + failure.getMessage()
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
