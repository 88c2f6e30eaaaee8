/**
 * The plugin that brings the standard processes and engines. The mark {@code @Internal} is on that class, since the
 * check of compatibility would extend a mark here to all the packages below.
 */
@NullMarked
package io.shiftwatch.engines;

import org.jspecify.annotations.NullMarked;
