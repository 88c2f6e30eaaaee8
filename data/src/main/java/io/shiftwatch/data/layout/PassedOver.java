package io.shiftwatch.data.layout;

import java.io.Serializable;

/**
 * Rows at the top of a file that are neither its names nor its data.
 *
 * @param reason what they were taken for, such as "a title"
 */
public record PassedOver(long firstRow, long lastRow, String reason) implements Serializable {}
