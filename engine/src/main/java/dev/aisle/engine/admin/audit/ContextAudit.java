package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Facet;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.plan.Operands;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of contexts that no page gets, and of facets that show nothing. For one thread. */
final class ContextAudit {
    private static final Set<StandardField> UNIQUE = EnumSet.of(
            StandardField.PRODUCT_ID,
            StandardField.TITLE,
            StandardField.SKU,
            StandardField.GTIN,
            StandardField.URL,
            StandardField.COVER_IMAGE);

    private final Settings settings;
    private final ConditionAudit conditions;
    private final Findings findings;
    private final TrialSearches searches;
    private final List<Context> contexts;

    ContextAudit(Settings settings, ConditionAudit conditions) {
        this.settings = settings;
        this.conditions = conditions;
        this.findings = conditions.findings();
        this.searches = conditions.searches();
        this.contexts = settings.rules().contexts();
    }

    void run() throws IOException {
        List<Reach> reaches = contexts.stream()
                .map(context -> Reach.of(context.when(), conditions.words()))
                .toList();
        for (int place = 0; place < contexts.size() && !findings.isFull(); place++) {
            Context context = contexts.get(place);
            String where = "contexts[" + place + "]";
            boolean hasProducts = conditions.checkWhen(context.when(), where, label(place));
            if (!context.fallback()) checkRivals(place, where, reaches);
            for (FacetSpec facet : context.facets()) {
                if (!facet.isEveryField() && isOffered(facet, label(place)) && hasProducts && !searches.areSpent()) {
                    tryFacet(facet, context, label(place));
                }
            }
        }
    }

    private void checkRivals(int place, String where, List<Reach> reaches) {
        int specificity = contexts.get(place).when().specificity();
        if (specificity == 0) {
            findings.warn(
                    NO_EFFECT,
                    where + ".when",
                    "no page gets " + label(place) + ", since it has no condition and is not the fallback");
            return;
        }
        IntStream.range(0, place)
                .filter(other -> contexts.get(other).when().specificity() == specificity
                        && reaches.get(other).covers(reaches.get(place)))
                .findFirst()
                .ifPresent(other -> findings.warn(
                        NO_EFFECT,
                        where + ".when",
                        "no page gets " + label(place) + ", since " + label(other)
                                + " is for the same pages and comes first; keep one of them"));
    }

    private boolean isOffered(FacetSpec facet, String rule) {
        String field = findings.resolved(facet.field());
        if (!findings.fields().contains(field)) {
            findings.warnOfField(facet.field(), facet.where(), lacking(rule));
        } else if (settings.privateFields().covers(field)) {
            findings.warn(NO_EFFECT, facet.where(), Json.quote(field) + " is private" + lacking(rule));
        } else if (!settings.allowedFilters().covers(field)) {
            findings.warn(
                    NO_EFFECT, facet.where(), Json.quote(field) + " is not among the allowed_filters" + lacking(rule));
        } else if (UNIQUE.contains(StandardField.named(field))) {
            findings.warn(
                    NO_EFFECT,
                    facet.where(),
                    Json.quote(field) + " differs from product to product, so it is of no use as a facet of " + rule);
        } else {
            return true;
        }
        return false;
    }

    private void tryFacet(FacetSpec spec, Context context, String rule) throws IOException {
        RequestBuilder request = context.fallback() ? TrialSearches.request() : searches.within(context.when());
        List<Facet> facets;
        try {
            facets = Objects.requireNonNull(
                    searches.run(request.build(SearchRequest.TYPE).withFacets(List.of(spec)))
                            .facets());
        } catch (InvalidInputException misfit) {
            Fault fault = misfit.faults().getFirst();
            List<String> parts = List.of(fault.problem().split("; ", 2));
            String remedy = fault.field().equals(spec.where()) ? "" : "; write it without a currency or a unit";
            findings.warn(
                    NO_EFFECT,
                    fault.field(),
                    parts.getFirst() + lacking(rule) + (Operands.isTime(spec.field()) ? "" : remedy));
            return;
        }
        boolean isEmpty = switch (facets.getFirst()) {
            case Facet.Terms terms -> terms.values().isEmpty();
            case Facet.Tree tree -> tree.values().isEmpty();
            case Facet.Range range -> range.min() == null;
        };
        if (isEmpty) {
            findings.warn(
                    NO_EFFECT,
                    spec.where(),
                    "the facet " + Json.quote(spec.field()) + " has no value to show for the products of " + rule);
        } else if (facets.getFirst() instanceof Facet.Range range) {
            for (int i = 0; i < spec.ranges().size(); i++) {
                String problem = problemOf(
                        spec.field(),
                        spec.ranges().get(i),
                        range.ranges().get(i).count());
                if (problem != null) {
                    findings.warn(NO_EFFECT, spec.where() + ".ranges[" + i + ']', "in " + rule + ", " + problem);
                }
            }
        }
    }

    private static @Nullable String problemOf(String field, FacetSpec.Bucket bucket, int count) {
        JsonNode from = bucket.from();
        JsonNode to = bucket.to();
        if (from == null && to == null) return "a range with neither end narrows nothing";
        if (count > 0) return null;
        String range =
                "the range" + (from == null ? "" : " from " + from.asText()) + (to == null ? "" : " to " + to.asText());
        if (from == null || to == null) return range + " holds no product";
        double width = Operands.number(field, to).orElseThrow()
                - Operands.number(field, from).orElseThrow();
        if (width < 0) return range + " runs backwards, so it holds no product; swap its ends";
        return range + (width == 0 ? " is empty, since a range leaves out its upper end" : " holds no product");
    }

    private static String lacking(String rule) {
        return ", so shoppers do not get this facet of " + rule;
    }

    private String label(int place) {
        String name = contexts.get(place).name();
        return "context " + (name.isBlank() ? String.valueOf(place + 1) : Json.quote(name));
    }
}
