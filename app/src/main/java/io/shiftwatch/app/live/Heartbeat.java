package io.shiftwatch.app.live;

/** Work that the reading thread does between reads, when every row so far has been dealt with. */
public interface Heartbeat {
    /** How the input stands. */
    enum Flow {
        /** More is about to be asked for. */
        READING,
        /** Nothing more has come yet. */
        WAITING,
        /** Nothing has come for a fifth of a second. */
        PAUSED
    }

    /** Does what is due. */
    void beat(Flow flow);
}
