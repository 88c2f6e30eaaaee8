package io.shiftwatch.flink;

import io.shiftwatch.data.option.ReadLimits;
import java.io.IOException;
import java.util.Arrays;
import org.apache.flink.core.memory.DataInputView;
import org.apache.flink.core.memory.DataOutputView;

/** The rows of one key that are still to become a sample. They are state, so a subgroup may span files and checkpoints. */
final class OpenSubgroup {
    private final Sample first;
    private double[] values;
    private int count;
    private int rows;
    private long end;

    /** Begins a subgroup, which takes its name and label from this row. The row is still to be {@link #add}ed. */
    OpenSubgroup(Sample first) {
        this.first = first;
        this.values = new double[0];
    }

    /** Tells whether the row names another subgroup. A blank continues this one, as merged cells do. */
    boolean endsBefore(Sample row) {
        return !row.subgroup().isEmpty() && !row.subgroup().equals(first.subgroup());
    }

    /** Takes a row, which counts even if it is a gap, or returns false if there is no room for its values. */
    boolean add(Sample row) {
        double[] more = row.values();
        rows++;
        end = row.time();
        if (count + more.length > ReadLimits.SUBGROUP) {
            return false;
        }
        if (count + more.length > values.length) {
            values = Arrays.copyOf(values, 2 * count + more.length);
        }
        System.arraycopy(more, 0, values, count, more.length);
        count += more.length;
        return true;
    }

    /** Returns about how many bytes its texts and numbers take. */
    long contentBytes() {
        return first.contentBytes() + (long) Double.BYTES * count;
    }

    int rows() {
        return rows;
    }

    Sample sample() {
        return first.gathered(end, Arrays.copyOf(values, count));
    }

    OpenSubgroup copy() {
        return resumed(first, sample(), rows);
    }

    private static OpenSubgroup resumed(Sample first, Sample soFar, int rows) {
        OpenSubgroup open = new OpenSubgroup(first);
        open.add(soFar);
        open.rows = rows;
        return open;
    }

    void write(DataOutputView out) throws IOException {
        first.write(out);
        sample().write(out);
        out.writeInt(rows);
    }

    static OpenSubgroup read(DataInputView in) throws IOException {
        return resumed(Sample.read(in), Sample.read(in), in.readInt());
    }
}
