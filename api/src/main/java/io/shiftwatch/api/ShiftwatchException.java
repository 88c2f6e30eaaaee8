package io.shiftwatch.api;

import org.jspecify.annotations.Nullable;

/** A failure whose message is written for the user: one line that names the cause and, where there is one, the fix. */
public final class ShiftwatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Whose problem it is. Later releases may add constants. */
    public enum Category {
        /** The request or the data cannot be used as given. */
        BAD_INPUT,
        /** Shiftwatch or a plugin went wrong. */
        FAILURE,
        /** The caller asked for the work to stop. */
        CANCELLED
    }

    private final Category category;

    private ShiftwatchException(Category category, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.category = category;
    }

    /** Refuses a request or data that the user can correct. */
    public static ShiftwatchException badInput(String message) {
        return new ShiftwatchException(Category.BAD_INPUT, message, null);
    }

    /** Refuses a request or data that the user can correct, keeping the underlying cause. */
    public static ShiftwatchException badInput(String message, Throwable cause) {
        return new ShiftwatchException(Category.BAD_INPUT, message, cause);
    }

    /** Reports a fault in Shiftwatch or in a plugin. */
    public static ShiftwatchException failure(String message, @Nullable Throwable cause) {
        return new ShiftwatchException(Category.FAILURE, message, cause);
    }

    static ShiftwatchException cancelled() {
        return new ShiftwatchException(Category.CANCELLED, "The work was cancelled.", null);
    }

    /** Returns whose problem it is. */
    public Category category() {
        return category;
    }

    /** Tells whether the category is {@link Category#BAD_INPUT}. */
    public boolean isBadInput() {
        return category == Category.BAD_INPUT;
    }

    /** Throws this again unless it is bad input, for a handler that deals with refusals alone. */
    @Internal
    public void rethrowUnlessBadInput() {
        if (!isBadInput()) {
            throw this;
        }
    }
}
