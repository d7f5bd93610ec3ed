/**
 * Reads JSON that people wrote: every fault is collected, and names its field. A {@link
 * dev.aisle.engine.input.Property} describes one field of a request or one setting; its parsing, its GET form and its
 * schema all come from that.
 */
package dev.aisle.engine.input;
