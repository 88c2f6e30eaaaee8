package io.shiftwatch.app.output;

/** Carries SIGTERM, SIGINT or SIGHUP to a command that can end in good order. Safe for any thread. */
public final class StopSignal {
    private volatile boolean heeded;
    private volatile boolean raised;

    /** Promises that the command will end soon after a signal. Without this, a signal ends the process at once. */
    public void heed() {
        heeded = true;
    }

    /** Asks the command to end, and tells whether it will. */
    public boolean raise() {
        raised = true;
        return heeded;
    }

    /** Tells whether the command has been asked to end. */
    public boolean isRaised() {
        return raised;
    }
}
