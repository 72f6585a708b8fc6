package dev.segcom.api;

/**
 * A strap or board value of a part.
 *
 * @param key what {@link Lcd.Builder#option} takes
 * @param values the words or the range that it accepts
 * @param defaultValue empty if the board has no such thing unless it is given
 * @param meaning what it is on the board
 */
public record Option(String key, String values, String defaultValue, String meaning) {}
