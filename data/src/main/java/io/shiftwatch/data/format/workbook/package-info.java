/** The sheets of .xlsx workbooks. */
@Internal
@NullMarked
package io.shiftwatch.data.format.workbook;

import io.shiftwatch.api.Internal;
import org.jspecify.annotations.NullMarked;
