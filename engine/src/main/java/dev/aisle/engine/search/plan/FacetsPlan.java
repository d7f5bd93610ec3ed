package dev.aisle.engine.search.plan;

import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * The facets of a search, in the order of the reply.
 *
 * @param fields the fields that were asked for, under the catalog's names, and {@code *} if that was
 * @param hasSpares whether {@code *} stands for too many fields, so that only the first that the matches have are counted
 */
public record FacetsPlan(List<Entry> entries, Set<String> fields, boolean hasSpares) {
    /** Stands for the facets that the matches are yet to choose. Each selection will have one. */
    public static final FacetsPlan UNCHOSEN = new FacetsPlan(List.of(), Set.of(FacetSpec.EVERY_FIELD), true);

    /**
     * The facets of one field.
     *
     * @param isNamed whether the request names the field, or else only {@code *} stands for it
     * @param levels for the categories under {@code *}: a facet for each level, of which those with values are listed
     * @param facet null if the field cannot be counted in the way that {@code *} asks, or is named beside it
     */
    public record Entry(
            String field,
            boolean isNamed,
            List<FacetPlan> levels,
            @Nullable FacetPlan facet) {}

    /** Whether a selection on this field belongs to a facet. */
    boolean counts(String field) {
        return fields.contains(field)
                || fields.contains(FacetSpec.EVERY_FIELD)
                || (CategoryLevels.isCategories(field) && fields.contains(StandardField.CATEGORIES.key()));
    }

    /** Whether a term facet counts the categories by name, or may yet be chosen to. */
    boolean countsCategoryNames() {
        return equals(UNCHOSEN)
                || entries.stream()
                        .map(Entry::facet)
                        .anyMatch(facet -> facet != null
                                && facet.type() == FacetSpec.Type.TERM
                                && facet.field().equals(StandardField.CATEGORIES.key()));
    }

    /** The entries to count and list. {@code isPresent} says whether any match has a field, and is asked only if that matters. */
    public List<Entry> chosen(IOFunction<String, Boolean> isPresent) throws IOException {
        List<Entry> chosen = new ArrayList<>();
        int room = FacetSpec.MOST_FACETS;
        for (Entry entry : entries) {
            if (entry.isNamed() || !hasSpares || (room > 0 && isPresent.apply(entry.field()) && room-- > 0)) {
                chosen.add(entry);
            }
        }
        return chosen;
    }
}
