package dev.aisle.functions.service;

import dev.aisle.engine.settings.Difference;
import java.util.List;

/**
 * The first differences between two settings, each in words too.
 *
 * @param more how many are left out
 */
public record DifferenceList(List<Worded> listed, int more) {
    /** One difference, and its sentence. */
    public record Worded(Difference difference, String sentence) {}
}
