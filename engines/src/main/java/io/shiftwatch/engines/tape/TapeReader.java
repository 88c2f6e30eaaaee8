package io.shiftwatch.engines.tape;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link TapeWriter} wrote. Whatever does not fit is an {@link IllegalArgumentException}. */
public final class TapeReader {
    private final double[] numbers;
    private final List<@Nullable String> texts;
    private int nextNumber;
    private int nextText;

    /** Starts at the beginning of both sequences. */
    public TapeReader(double[] numbers, List<@Nullable String> texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    /** Refuses the state unless the condition holds. */
    public void require(boolean condition) {
        if (!condition) {
            throw new IllegalArgumentException("its parts do not fit together, near number " + nextNumber);
        }
    }

    /** Reads a number. */
    public double number() {
        require(nextNumber < numbers.length);
        return numbers[nextNumber++];
    }

    /** Reads a number that is finite. */
    public double finite() {
        double value = number();
        require(Double.isFinite(value));
        return value;
    }

    /** Reads a count or an index. */
    public long whole() {
        double value = number();
        require(value >= 0 && value <= 0x1p53 && value == Math.rint(value));
        return (long) value;
    }

    /** Reads a whole number from 0 to {@code most}. */
    public int upTo(int most) {
        long value = whole();
        require(value <= most);
        return (int) value;
    }

    /** Reads the number of items that follow, which cannot exceed what is left. */
    public int length() {
        return upTo(numbers.length - nextNumber + texts.size() - nextText);
    }

    /** Reads a yes or no. */
    public boolean flag() {
        return upTo(1) == 1;
    }

    /** Reads an array. */
    public double[] numbers() {
        int length = length();
        require(length <= numbers.length - nextNumber);
        nextNumber += length;
        return Arrays.copyOfRange(numbers, nextNumber - length, nextNumber);
    }

    /** Reads an array of finite numbers. */
    public double[] finites() {
        double[] values = numbers();
        for (double value : values) {
            require(Double.isFinite(value));
        }
        return values;
    }

    /** Reads a text that may be absent. */
    public @Nullable String label() {
        require(nextText < texts.size());
        return texts.get(nextText++);
    }

    /** Reads a text. */
    public String text() {
        String value = label();
        require(value != null);
        return Objects.requireNonNull(value);
    }

    /** Reads a constant by its name. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        String name = text();
        require(Arrays.stream(type.getEnumConstants())
                .anyMatch(constant -> constant.name().equals(name)));
        return Enum.valueOf(type, name);
    }

    /** Reads a list of texts. */
    public List<String> texts() {
        return IntStream.range(0, length()).mapToObj(i -> text()).toList();
    }

    /** Refuses the state if any of it is unread. */
    public void end() {
        require(nextNumber == numbers.length && nextText == texts.size());
    }
}
