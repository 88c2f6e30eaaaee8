package io.shiftwatch.processes.series;

import io.shiftwatch.api.BaselineData;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The samples that a model is learnt from, the oldest first. Only the latest so many are kept. */
final class Samples {
    private static final int VALUE = 0;
    private static final int SIZE = 1;
    private static final int POSITION = 2;
    private static final int STEPS = 3;
    private static final int WIDTH = 4;

    private double[] cells = {};
    private int length;

    /** Returns a baseline's samples, but for the excluded ones. */
    static Samples of(BaselineData baseline, Timeline timeline) {
        double[] values = baseline.values();
        double[] sizes = baseline.sizes();
        double[] positions = timeline.positions(baseline);
        long[] places = baseline.places();
        Samples samples = new Samples();
        int before = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                samples.add(
                        values[i],
                        sizes[i],
                        positions[i],
                        timeline.steps(positions[i], positions[before], places[i] - places[before]));
                before = i;
            }
        }
        return samples;
    }

    /** Adds a sample that came so many steps after the one before. */
    void add(double value, double size, double position, double steps) {
        int at = WIDTH * length++;
        cells = at < cells.length ? cells : Arrays.copyOf(cells, at + WIDTH * (length / 4 + 16));
        cells[at + VALUE] = value;
        cells[at + SIZE] = size;
        cells[at + POSITION] = position;
        cells[at + STEPS] = steps;
    }

    /** Returns a copy of the latest so many. */
    Samples latest(int most) {
        Samples latest = new Samples();
        latest.length = Math.min(length, most);
        latest.cells = Arrays.copyOfRange(cells, WIDTH * (length - latest.length), WIDTH * length);
        return latest;
    }

    int length() {
        return length;
    }

    double value(int i) {
        return cells[WIDTH * i + VALUE];
    }

    double size(int i) {
        return cells[WIDTH * i + SIZE];
    }

    double position(int i) {
        return cells[WIDTH * i + POSITION];
    }

    double steps(int i) {
        return cells[WIDTH * i + STEPS];
    }

    double span() {
        return position(length - 1) - position(0) + 1;
    }

    /** Returns a number for each sample. */
    double[] each(IntToDoubleFunction number) {
        double[] numbers = new double[length];
        Arrays.setAll(numbers, number);
        return numbers;
    }

    /** Returns the sample within half a step of a position, or -1. */
    int at(double position) {
        int low = 0;
        for (int high = length - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (position(middle) < position - 0.5) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return Math.abs(position(low) - position) <= 0.5 ? low : -1;
    }

    void save(DoubleStream.Builder out) {
        NumberTape.put(out, Arrays.copyOf(cells, WIDTH * length));
    }

    static Samples restore(NumberTape in) {
        Samples samples = new Samples();
        samples.cells = in.array();
        samples.length = samples.cells.length / WIDTH;
        in.require(samples.cells.length % WIDTH == 0
                && IntStream.range(0, samples.length).allMatch(i -> samples.size(i) > 0 && samples.steps(i) >= 1));
        return samples;
    }
}
