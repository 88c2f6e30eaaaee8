/** The forms that results take: tables, CSV and JSON, and the streams that they go to. */
@Internal
@NullMarked
package io.shiftwatch.app.output;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
