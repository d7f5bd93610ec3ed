package dev.aisle.engine.search.execute.facet;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * Counts a request's facets. The words are matched once and each selection is applied once; a facet then sees every
 * selection but its own. For one thread.
 */
public final class Facets {
    /** So many facets are counted however late it is, so that a slow step before them does not empty a usual page. */
    private static final int SURE_FACETS = 8;

    private final View view;
    private final FixedBitSet matches;
    private final List<Selection> selections = new ArrayList<>();
    private final FixedBitSet selected;
    private final Narrower narrower;
    private @Nullable Matches selectedMatches;
    private int counted;

    private record Selection(FieldFilter filter, FixedBitSet variants) {}

    /** {@code matches} meet every condition but the {@code selections}. */
    public Facets(View view, FixedBitSet matches, List<FieldFilter> selections, Narrower narrower) throws IOException {
        this.view = view;
        this.matches = matches;
        this.narrower = narrower;
        for (FieldFilter filter : selections) {
            this.selections.add(new Selection(filter, narrower.meeting(filter.toFilter(), matches)));
        }
        selected = meeting(this.selections);
    }

    /** Whether {@link #count} would take a facet, whose field the caller must have been allowed. */
    public static boolean fits(View view, FacetSpec spec) {
        return FacetField.fits(view, spec);
    }

    /** The field that a caller must be allowed to filter on, to have a facet. */
    public static String fieldOf(View view, FacetSpec spec) {
        return CategoryLevels.of(spec.field()).isPresent()
                ? StandardField.CATEGORIES.key()
                : view.fields().resolve(spec.field());
    }

    /** The matches that meet every selection. Shared: do not change it. */
    public FixedBitSet selected() {
        return selected;
    }

    /**
     * Counts one facet, whose field the caller must have been allowed. When the time is spent it comes empty: a count is
     * exact or absent.
     */
    public Facet count(FacetSpec spec) throws IOException {
        FacetField field = FacetField.of(view, spec);
        if (++counted > SURE_FACETS && view.budget().isSpent()) {
            return field.uncounted();
        }
        FieldFilter own = null;
        List<Selection> others = new ArrayList<>();
        for (Selection selection : selections) {
            if (selection.filter().field().equals(field.name())) {
                own = selection.filter();
            } else {
                others.add(selection);
            }
        }
        Matches seen = own == null ? selectedMatches() : Matches.of(meeting(others));
        List<JsonNode> chosen = own == null ? List.of() : own.values();
        return switch (field.type()) {
            case TERM -> new TermFacet(view, field, seen).count(chosen);
            case RANGE -> new RangeFacet(view, field, seen).count(own);
            case TREE -> new TreeFacet(view, field, chosen).count(seen);
        };
    }

    /** Counts what {@code *} stands for, but for the fields that are {@code named} beside it. Categories come level by level too. */
    public List<Facet> countEvery(FacetSpec spec, List<String> leading, Set<String> named) throws IOException {
        List<Facet> facets = new ArrayList<>();
        for (String field : EveryField.of(view, leading, matches, narrower)) {
            if (field.equals(StandardField.CATEGORIES.key()) && fits(view, spec.on(CategoryLevels.name(0)))) {
                for (int level = 0; level < CategoryLevels.MOST; level++) {
                    if (!(count(spec.on(CategoryLevels.name(level))) instanceof Facet.Terms terms)
                            || terms.values().isEmpty()) {
                        break;
                    }
                    facets.add(terms);
                }
            }
            if (fits(view, spec.on(field))) {
                facets.add(count(spec.on(field)));
            }
        }
        facets.removeIf(facet -> named.contains(facet.key()));
        return facets;
    }

    private Matches selectedMatches() {
        if (selectedMatches == null) {
            selectedMatches = Matches.of(selected);
        }
        return selectedMatches;
    }

    private FixedBitSet meeting(List<Selection> wanted) {
        FixedBitSet variants = wanted.isEmpty() ? matches : matches.clone();
        wanted.forEach(selection -> variants.and(selection.variants()));
        return variants;
    }
}
