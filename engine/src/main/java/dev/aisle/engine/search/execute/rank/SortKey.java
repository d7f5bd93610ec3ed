package dev.aisle.engine.search.execute.rank;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Everything by which an {@link Ordering} ranks a hit, as plain values that mean the same in any catalog. The lower key
 * comes first, so sorting the hits of several shards by their keys merges them. Keys are compared part by part.
 */
public record SortKey(List<Part> parts) implements Comparable<SortKey> {
    /** The lower number comes first, and of equal numbers the lower text, or the higher one if {@code textDescends}. */
    public record Part(double number, String text, boolean textDescends) implements Comparable<Part> {
        public static Part of(double number) {
            return new Part(number, "", false);
        }

        @Override
        public int compareTo(Part other) {
            int order = Double.compare(number, other.number);
            return order != 0 ? order : textDescends ? other.text.compareTo(text) : text.compareTo(other.text);
        }
    }

    /** A key that goes by {@code first}, and by this one where that ties. */
    public SortKey after(Part first) {
        return new SortKey(Stream.concat(Stream.of(first), parts.stream()).toList());
    }

    @Override
    public int compareTo(SortKey other) {
        return Arrays.compare(parts.toArray(Part[]::new), other.parts.toArray(Part[]::new));
    }
}
