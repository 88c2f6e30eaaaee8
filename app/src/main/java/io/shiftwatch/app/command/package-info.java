/** What every command shares: its options, its streams and its host. */
@Internal
@NullMarked
package io.shiftwatch.app.command;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
