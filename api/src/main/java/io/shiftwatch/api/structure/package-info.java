/** The forms in which a chart can declare its rule, so that the exact engines can solve it. */
@NullMarked
package io.shiftwatch.api.structure;

import org.jspecify.annotations.NullMarked;
