package io.shiftwatch.app.state;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a state file holds.
 *
 * @param columns the flags that say how rows became samples
 * @param streams by key, which is null for data that are not grouped
 */
record SavedState(
        Map<String, String> columns,
        Map<@Nullable String, SavedStream> streams,
        @Nullable ProvisionalRow provisional,
        @Nullable FollowMark followed) {}
