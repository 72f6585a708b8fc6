package dev.segcom.api;

/**
 * A row of a part's command table.
 *
 * @param pattern the bits from D7 down, then those of the operand byte after a space: 0 and 1 are
 *     fixed, a letter is a bit of the value, and * is ignored
 * @param name as in the datasheet
 */
public record Command(String pattern, String name) {}
