/**
 * The report: one HTML page that holds its own data, styles and scripts. The templates in {@code src/main/jte} are
 * compiled into this package, and escape each value for its place in the page.
 */
@Internal
@NullMarked
package io.shiftwatch.app.report;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
