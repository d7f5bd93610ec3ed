package dev.aisle.engine.search.plan.phrase;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The values of a catalog's {@code size} field, by the sizes that they mean. Immutable. */
final class CatalogSizes {
    static final String FIELD = StandardField.SIZE.key();
    static final CatalogSizes NONE = new CatalogSizes();

    private final Map<String, List<Listed>> byKey = new HashMap<>();
    private final Map<TypedSize.Form, Set<JsonNode>> byForm = new EnumMap<>(TypedSize.Form.class);

    /** {@code isExact} is false for a value that only contains the size, as {@code S/M} does, or {@code 32x34} its waist. */
    private record Listed(JsonNode value, TypedSize size, boolean isExact) {}

    private record CacheKey() implements LruCache.Key<CatalogSizes> {}

    static CatalogSizes of(IndexStatistics index, Cues cues) throws IOException {
        return index.dictionaries().get(new CacheKey(), () -> {
            var sizes = new CatalogSizes();
            index.values(FIELD).forEach(value -> sizes.add(value, cues));
            return sizes;
        });
    }

    boolean isEmpty() {
        return byKey.isEmpty();
    }

    /** The values that are this size, and with {@code orContaining} then those that contain it. */
    List<JsonNode> valuesOf(TypedSize size, boolean orContaining) {
        return byKey.getOrDefault(size.key(), List.of()).stream()
                .filter(listed -> listed.size().isInScaleOf(size) && (orContaining || listed.isExact()))
                .sorted(Comparator.comparing(listed -> !listed.isExact()))
                .map(Listed::value)
                .distinct()
                .toList();
    }

    /** All values that are written in the same way as a size: in letters, say. */
    List<JsonNode> valuesLike(TypedSize size) {
        return List.copyOf(byForm.getOrDefault(size.form(), Set.of()));
    }

    private void add(JsonNode value, Cues cues) {
        List<Lexeme> text = Lexeme.allOf(value.asText());
        int first = cues.skip(Cue.SIZE, text, 0);
        // "O/S" is one size and not small, and "3-6 Months" is no size 6.
        boolean isOnlyAName = value.asText().equalsIgnoreCase("o/s") || cues.has(Cue.COUNTED, text, text.size() - 1);
        for (int at = first; !isOnlyAName && at < text.size(); at++) {
            TypedSize size = TypedSize.read(text, at, cues);
            if (size != null) {
                add(value, size, at == first && size.end() == text.size());
                if (size.form() == TypedSize.Form.WAIST_BY_LENGTH) {
                    add(value, new TypedSize(TypedSize.Form.NUMBER, size.key().substring(0, 2), "", at), false);
                }
                at = size.end() - 1;
            }
        }
        if (text.stream().anyMatch(Lexeme::isWord)) {
            add(value, TypedSize.named(text, 0, text.size()), true);
        }
    }

    private void add(JsonNode value, TypedSize size, boolean isExact) {
        byKey.computeIfAbsent(size.key(), _ -> new ArrayList<>()).add(new Listed(value, size, isExact));
        byForm.computeIfAbsent(size.form(), _ -> new LinkedHashSet<>()).add(value);
    }
}
