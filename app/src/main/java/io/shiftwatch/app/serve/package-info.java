/** The local server: a page and a JSON API, which run the other commands. */
@Internal
@NullMarked
package io.shiftwatch.app.serve;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
