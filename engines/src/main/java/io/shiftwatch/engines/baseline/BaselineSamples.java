package io.shiftwatch.engines.baseline;

import io.shiftwatch.api.BaselineData;
import io.shiftwatch.api.Internal;
import io.shiftwatch.api.ShiftwatchException;
import io.shiftwatch.api.Whitening;
import io.shiftwatch.engines.process.SampleKind;
import io.shiftwatch.engines.tape.PackedLog;
import io.shiftwatch.engines.tape.TapeReader;
import io.shiftwatch.engines.tape.TapeWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The samples of a baseline that has not ended, as plain numbers and strings. Mutable, and for one thread at a time. */
@Internal
@SuppressWarnings("exports") // Only its internal members name types that are not exported.
public final class BaselineSamples {
    /** The most observations that a baseline holds. */
    public static final int MOST_VALUES = 1_000_000;

    private static final double[] NO_SIZES = {};

    private final long firstIndex;
    private final Set<String> exclusions;
    private final List<String> excluded = new ArrayList<>();
    private final PackedLog labels = new PackedLog();
    /** The observations of the samples kept, one sample after another. */
    private double[] values = new double[20];
    /** For each sample kept, the number of its observations, or a count's exposure. Beyond its end, 1. */
    private double[] sizes = NO_SIZES;

    /** Which of the samples added were left out. */
    private final BitSet skipped = new BitSet(0);
    /** For each sample added, its exogenous variables, if there are any. */
    private final List<double[]> exogenous = new ArrayList<>();

    private int kept;
    private int valueCount;
    private String firstLabel = "";
    private String lastLabel = "";

    /** Begins a baseline at the sample numbered {@code firstIndex}, whose estimates leave out some labels. */
    public BaselineSamples(long firstIndex, Set<String> exclusions) {
        this.firstIndex = firstIndex;
        this.exclusions = exclusions;
    }

    /** Reads the samples that {@link #save} wrote: counts or measurements, each with so many exogenous variables. */
    BaselineSamples(TapeReader in, Set<String> exclusions, SampleKind kind, int variables) {
        this(in.whole(), exclusions);
        firstLabel = in.text();
        lastLabel = in.text();
        in.texts().forEach(this::keepLabel);
        excluded.addAll(in.texts());
        excluded.forEach(label -> skipped.set(in.upTo(taken() - 1)));
        double[] savedValues = in.finites();
        double[] savedSizes = in.finites();
        valueCount = savedValues.length;
        in.require(savedSizes.length == kept() && valueCount >= kept() && skipped.cardinality() == excluded.size());
        in.require(
                valueCount == Arrays.stream(savedSizes).map(kind::observations).sum());
        in.require(!kind.isCounts()
                || Arrays.stream(savedValues).allMatch(count -> count >= 0 && count == Math.rint(count)));
        values = Arrays.copyOf(savedValues, valueCount + 1);
        for (int i = 0; i < savedSizes.length; i++) {
            setSize(i, savedSizes[i]);
        }
        for (int left = in.length(); left > 0; left--) {
            exogenous.add(in.finites());
        }
        in.require(exogenous.size() == (variables == 0 ? 0 : taken())
                && exogenous.stream().allMatch(row -> row.length == variables));
    }

    /** Writes the samples so far. */
    public void save(TapeWriter out) {
        out.whole(firstIndex).text(firstLabel).text(lastLabel).texts(labels()).texts(excluded);
        skipped.stream().forEach(out::whole);
        out.numbers(values()).numbers(sizes()).whole(exogenous.size());
        exogenous.forEach(out::numbers);
    }

    /** Adds a sample: {@code count} finite measurements with that size, or one count with its exposure as the size. */
    public void add(@Nullable String label, double[] observations, int count, double size) {
        if (!hasRoomFor(count)) {
            throw ShiftwatchException.badInput(
                    "A baseline holds at most " + MOST_VALUES + " values. Use a shorter one.");
        }
        lastLabel = label == null ? Long.toString(firstIndex + taken()) : label;
        if (taken() == 0) {
            firstLabel = lastLabel;
        }
        if (exclusions.contains(lastLabel)) {
            skipped.set(taken());
            excluded.add(lastLabel);
            return;
        }
        if (valueCount + count > values.length) {
            values = Arrays.copyOf(values, (valueCount + count) * 5 / 4 + 8);
        }

        System.arraycopy(observations, 0, values, valueCount, count);
        valueCount += count;
        setSize(kept(), size);
        keepLabel(lastLabel);
    }

    private void keepLabel(String label) {
        labels.text(label);
        kept++;
    }

    private void setSize(int sample, double size) {
        if (size != 1) {
            sizes = sample < sizes.length ? sizes : sizesUpTo(2 * sample + 1);
            sizes[sample] = size;
        }
    }

    private double size(int sample) {
        return sample < sizes.length ? sizes[sample] : 1;
    }

    private double[] sizesUpTo(int count) {
        double[] all = new double[count];
        Arrays.setAll(all, this::size);
        return all;
    }

    /** Adds the exogenous variables of the sample just added. */
    public void addExogenous(double[] variables) {
        if (variables.length > 0) {
            exogenous.add(variables.clone());
        }
    }

    /** Takes the samples that were kept. */
    public interface Reader {
        /** Takes a sample: its number in the stream, its label, its observations, and their number or exposure. */
        void sample(long index, String label, double[] observations, double size);
    }

    /** Gives a reader each sample that was kept, in order. */
    public void replay(SampleKind kind, Reader reader) {
        List<String> names = labels();
        int next = 0;
        for (int i = 0, place = skipped.nextClearBit(0); i < kept(); i++, place = skipped.nextClearBit(place + 1)) {
            int end = next + (int) kind.observations(size(i));
            reader.sample(firstIndex + place, names.get(i), Arrays.copyOfRange(values, next, end), size(i));
            next = end;
        }
    }

    /** Gives the reader each vector that was kept. */
    public void replayVectors(Reader reader) {
        List<String> names = labels();
        for (int i = 0, place = skipped.nextClearBit(0); i < kept(); i++, place = skipped.nextClearBit(place + 1)) {
            reader.sample(firstIndex + place, names.get(i), exogenous.get(place), 1);
        }
    }

    /** Returns the exogenous variables of each sample kept. A vector is kept as those. */
    List<double[]> rows() {
        return IntStream.range(0, taken())
                .filter(i -> !skipped.get(i))
                .mapToObj(exogenous::get)
                .toList();
    }

    /** Returns the samples as a fit takes them. */
    BaselineData forFit(double mean, SampleKind kind, List<String> exogenousNames) {
        double[] means = means(kind);
        double[] allMeans = new double[taken()];
        double[] allSizes = new double[taken()];
        int next = 0;
        for (int i = 0; i < allMeans.length; i++) {
            allSizes[i] = skipped.get(i) ? 1 : size(next);
            allMeans[i] = skipped.get(i) ? Double.NaN : means[next++];
        }
        BaselineData data = BaselineData.of(kept(), mean).withSamples(allMeans, allSizes);
        for (int j = 0; j < exogenousNames.size(); j++) {
            int variable = j;
            data = data.withExogenous(
                    exogenousNames.get(j),
                    exogenous.stream().mapToDouble(row -> row[variable]).toArray());
        }
        return data;
    }

    /** Returns the single values that were kept, as a chart would see them through a filter. */
    BaselineSamples through(Whitening filter) {
        BaselineSamples filtered = new BaselineSamples(firstIndex, Set.of());
        double[] state = filter.beforeBaseline();
        List<String> names = labels();
        for (int i = 0, place = skipped.nextClearBit(0); i < kept(); i++, place = skipped.nextClearBit(place + 1)) {
            double[] variables = exogenous.isEmpty() ? new double[0] : exogenous.get(place);
            filtered.add(names.get(i), new double[] {filter.next(state, values[i], variables)}, 1, 1);
        }
        return filtered;
    }

    /** Tells whether this many more observations fit. */
    public boolean hasRoomFor(int count) {
        return count <= MOST_VALUES - valueCount;
    }

    /** Returns the number of samples added, the excluded ones too. */
    public int taken() {
        return kept() + excluded.size();
    }

    /** Returns the labels of the samples left out, in order. */
    public List<String> excluded() {
        return List.copyOf(excluded);
    }

    int kept() {
        return kept;
    }

    double[] values() {
        return Arrays.copyOf(values, valueCount);
    }

    double[] sizes() {
        return sizesUpTo(kept());
    }

    /** Returns each kept sample as a chart sees it: a subgroup's mean, or a count over its exposure. */
    double[] means(SampleKind kind) {
        double[] means = new double[kept()];
        int next = 0;
        for (int i = 0; i < means.length; i++) {
            int end = next + (int) kind.observations(size(i));
            means[i] = Arrays.stream(values, next, end).sum() / size(i);
            next = end;
        }
        return means;
    }

    List<String> labels() {
        List<String> all = new ArrayList<>(kept);
        for (PackedLog.Reader in = labels.read(); in.hasMore(); ) {
            all.add(Objects.requireNonNull(in.text()));
        }
        return all;
    }

    /** Returns the number of its first sample. */
    public long firstIndex() {
        return firstIndex;
    }

    String firstLabel() {
        return firstLabel;
    }

    String lastLabel() {
        return lastLabel;
    }
}
