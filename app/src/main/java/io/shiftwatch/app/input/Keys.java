package io.shiftwatch.app.input;

import io.shiftwatch.api.ShiftwatchException;

/** Is told of a table's keys as they come. */
public interface Keys {
    /** Learns of a key, before its first row is read. A refusal from here ends the reading of all. */
    void found(Lane lane);

    /** Learns that a key's rows are bad input. The rest of them are passed over. */
    void refused(Lane lane, ShiftwatchException refusal);
}
