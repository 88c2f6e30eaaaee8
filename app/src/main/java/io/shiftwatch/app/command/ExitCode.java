package io.shiftwatch.app.command;

/** The exit codes of the command line. */
public final class ExitCode {
    /** The work is done, alarm or not. */
    public static final int DONE = 0;

    /** Shiftwatch or a plugin went wrong. */
    public static final int FAILURE = 1;

    /** The request or the data cannot be used. */
    public static final int BAD_INPUT = 2;

    /** There was an alarm, and the user asked to fail on one. */
    public static final int ALARM = 3;

    private ExitCode() {}
}
