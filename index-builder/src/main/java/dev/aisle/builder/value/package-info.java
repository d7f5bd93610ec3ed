/**
 * Parses values as people write them: prices, dates, identifiers, flags, stock and category paths. A value that could
 * mean two things is refused with a {@link dev.aisle.builder.value.BadValueException}, never guessed. Everything here
 * is thread-safe.
 */
package dev.aisle.builder.value;
