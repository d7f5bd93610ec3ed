package dev.aisle.engine.search.plan;

import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.index.Schema;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.plan.words.PlanningContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the facets that suit the matches of one search. A sample names the attributes worth a look, and exact counts of a
 * bounded number of fields decide, so the cost does not grow with the names that a catalog has. For one thread.
 */
final class FacetChooser {
    private static final int MOST_FACETS = 12;

    /** How many attributes' holders are counted, and how many fields' values. */
    private static final int MOST_CANDIDATES = 32;

    private static final int MOST_PROFILES = 24;
    private static final int PROFILED_VALUES = 24;

    /** A field gets a facet if one match in this many has it. */
    private static final int FAIR_SHARE = 4;

    private static final int EXPECTED_SHARE = 10;
    private static final double BEST_RATING = 5;

    private record Candidate(String field, FacetRole role, int holders) {}

    private record CacheKey(FacetPlan facet, boolean groupsVariants) implements LruCache.Key<ValueProfile> {}

    private final PlanningContext context;
    private final FacetPlanner planner;
    private final MatchSurvey matches;
    private final List<FacetPlan> chosen = new ArrayList<>();

    /** Ranges and yes-or-no attributes, which take the room that lists of values leave. */
    private final List<FacetPlan> spares = new ArrayList<>();

    private final List<ValueProfile> shown = new ArrayList<>();

    FacetChooser(PlanningContext context, FacetPlanner planner, MatchSurvey matches) {
        this.context = context;
        this.planner = planner;
        this.matches = matches;
    }

    /** Within a role, the field that most matches have comes first. */
    List<FacetPlan> choose() throws IOException {
        List<Candidate> candidates = candidates();
        for (Candidate candidate : candidates.subList(0, Math.min(candidates.size(), MOST_PROFILES))) {
            if (chosen.size() == MOST_FACETS
                    || (StandardField.named(candidate.field()) == null
                            && context.budget().isSpent())) {
                break;
            }
            consider(candidate);
        }
        spares.stream().limit(MOST_FACETS - chosen.size()).forEach(chosen::add);
        return chosen;
    }

    /** The deepest category that two thirds of the matches are in. Empty if there is none that the caller may filter on. */
    List<String> mainCategory() throws IOException {
        List<String> path = List.of();
        boolean isAllowed = context.fields().isFilterable(StandardField.CATEGORIES.key());
        for (int level = 0; isAllowed && level < CategoryLevels.MOST; level++) {
            List<Facet.Value> nodes = profile(matches, CategoryLevels.name(level), matches.total())
                    .values();
            if (nodes.isEmpty() || 3L * nodes.getFirst().count() < 2L * matches.total()) {
                break;
            }
            path = CategoryLevels.names(level, nodes.getFirst().value().asText());
        }
        return path;
    }

    /** The fields that enough matches have, in the order of their claim to a place. */
    private List<Candidate> candidates() throws IOException {
        Map<String, FacetRole> roles = new LinkedHashMap<>();
        Stream.of(StandardField.values()).map(StandardField::key).forEach(field -> nominate(field, roles));
        int most = roles.size() + MOST_CANDIDATES;
        matches.attributes().entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .takeWhile(_ -> roles.size() < most)
                .forEachOrdered(attribute -> nominate(attribute.getKey(), roles));
        List<Candidate> candidates = new ArrayList<>();
        for (Map.Entry<String, FacetRole> field : roles.entrySet()) {
            FacetRole role = field.getValue();
            int holders = matches.having(field.getKey());
            long share = role.isExpected() ? EXPECTED_SHARE : FAIR_SHARE;
            if (holders > 0 && (role == FacetRole.CATEGORY || share * holders >= matches.total())) {
                candidates.add(new Candidate(field.getKey(), role, holders));
            }
        }
        candidates.sort(Comparator.comparing((Candidate candidate) -> candidate.role() == FacetRole.ATTRIBUTE)
                .thenComparing(Candidate::role)
                .thenComparingInt(candidate -> -candidate.holders())
                .thenComparing(candidate -> StandardField.named(candidate.field()) == null)
                .thenComparing(Candidate::field));
        return candidates;
    }

    private void nominate(String field, Map<String, FacetRole> roles) {
        Schema schema = context.index().schema();
        if (context.fields().isFilterable(field) && (schema.hasText(field) || schema.hasNumbers(field))) {
            FacetRole role = FacetRole.of(field);
            if (role != FacetRole.NONE) {
                roles.put(field, role);
            }
        }
    }

    private void consider(Candidate candidate) throws IOException {
        String field = candidate.field();
        switch (candidate.role()) {
            case CATEGORY -> {
                chosen.add(planner.usual(field, FacetSpec.Type.TREE));
                shown.add(profile(matches, field, candidate.holders()));
            }
            case PRICE, RATING -> considerRange(candidate);
            case AVAILABILITY -> {
                if (profile(matches, field, candidate.holders()).values().size() > 1) {
                    chosen.add(planner.usual(field, FacetSpec.Type.TERM));
                }
            }
            default -> considerValues(candidate);
        }
    }

    /** Ratings on another scale than five stars get no buckets. */
    private void considerRange(Candidate candidate) throws IOException {
        FacetPlan plain = planner.fitted(FacetSpec.of("", candidate.field(), FacetSpec.Type.RANGE, 0));
        if (matches.count(plain) instanceof Facet.Range range
                && range.max() != null
                && !range.max().equals(range.min())) {
            chosen.add(
                    range.max().doubleValue() > BEST_RATING
                            ? plain
                            : planner.usual(candidate.field(), FacetSpec.Type.RANGE));
        }
    }

    private void considerValues(Candidate candidate) throws IOException {
        String field = candidate.field();
        ValueProfile values = profile(matches, field, candidate.holders());
        boolean isNumeric = context.index().schema().isNumeric(field) && candidate.role() != FacetRole.SIZE;
        boolean isSpread = isNumeric && values.more();
        if (!(isSpread
                        || values.offersChoice()
                        || (values.more() && candidate.role().isExpected()))
                || (candidate.role() == FacetRole.TAGS && values.areOnAll(matches.total()))
                || !values.areLabels()
                || shown.stream().anyMatch(values::echoes)) {
            return;
        }
        if (isNumeric
                && !(values.areFew() && (values.repeat() || inCatalog(field).areFew()))) {
            spares.add(planner.usual(field, FacetSpec.Type.RANGE));
        } else if (candidate.role().isExpected()
                || values.repeat()
                || inCatalog(field).repeat()) {
            FacetPlan facet = planner.usual(field, FacetSpec.Type.TERM);
            boolean isFlag = values.areFlags();
            (isFlag ? spares : chosen)
                    .add(
                            !isFlag && candidate.role() == FacetRole.ATTRIBUTE && values.areSizes()
                                    ? facet.asSizes()
                                    : facet);
            shown.add(values);
        }
    }

    /** A few matches cannot tell a code from a value that many other products have. */
    private ValueProfile inCatalog(String field) throws IOException {
        MatchSurvey catalog = matches.ofCatalog();
        LruCache cache = context.index().cache();
        var key =
                new CacheKey(profiling(field), catalog.total() < context.index().size());
        ValueProfile profile = cache.get(key);
        if (profile == null) {
            profile = profile(catalog, field, catalog.having(field));
            if (!context.budget().ranOut() && cache.admits()) {
                cache.put(key, profile, PROFILED_VALUES * ValueTerms.LONGEST_VALUE);
            }
        }
        return profile;
    }

    private ValueProfile profile(MatchSurvey survey, String field, int holders) throws IOException {
        var terms = (Facet.Terms) survey.count(profiling(field));
        return new ValueProfile(terms.values(), terms.more(), holders);
    }

    private FacetPlan profiling(String field) {
        return planner.fitted(FacetSpec.of("", field, FacetSpec.Type.TERM, PROFILED_VALUES));
    }
}
