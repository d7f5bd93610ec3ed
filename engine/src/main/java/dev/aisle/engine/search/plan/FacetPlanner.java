package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.Schema;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the facets of a search, and checks them against the index and the caller's rights. For one thread. */
public final class FacetPlanner {
    /** The standard fields that many products share a value of, in the order in which shops tend to show them. */
    private static final List<String> STANDARD = List.of(
            "categories",
            "brand",
            "sale_price",
            "color",
            "size",
            "material",
            "rating",
            "availability",
            "tags",
            "type",
            "language",
            "original_price");

    private static final int USUAL_SIZE = 50;
    private static final List<FacetSpec.Bucket> STARS = Stream.of("4.5", "4", "3")
            .map(least -> new FacetSpec.Bucket(DecimalNode.valueOf(new BigDecimal(least)), null))
            .toList();

    private final IndexStatistics index;
    private final FieldAccess fields;
    private final boolean groupsSpellings;

    public FacetPlanner(PlanningContext context, boolean groupsSpellings) {
        this.groupsSpellings = groupsSpellings;
        this.index = context.index();
        this.fields = context.fields();
    }

    /** A shopper has not asked for a context's facets, so one that is not allowed or does not fit is left out. */
    public List<FacetSpec> allowed(Context context) throws IOException {
        List<FacetSpec> allowed = new ArrayList<>();
        for (FacetSpec spec : context.facets()) {
            if (fields.isFilterable(filteredBy(spec)) && fault(fitted(spec)) == null) {
                allowed.add(spec);
            }
        }
        return allowed;
    }

    /**
     * A request that asks for no facets gets those of its context, or with {@code auto_facets} those that its matches will
     * choose. Null if it gets none. {@code filters} are its own, checked.
     */
    @Nullable
    FacetsPlan plan(SearchRequest request, List<FieldFilter> filters, Supplier<Optional<Context>> context)
            throws IOException {
        List<FacetSpec> asked = request.facets();
        Optional<Context> matched =
                asked == null || asked.stream().anyMatch(FacetSpec::isEveryField) ? context.get() : Optional.empty();
        boolean isAutomatic = asked == null && request.autoFacets();
        if (asked == null && matched.isEmpty() && !isAutomatic) {
            return null;
        }
        List<FacetSpec> ofContext = matched.isEmpty() ? List.of() : allowed(matched.get());
        if ((isAutomatic && ofContext.isEmpty())
                || (asked == null && matched.filter(Context::autoFacets).isPresent())) {
            return FacetsPlan.UNCHOSEN;
        }
        return listing(asked == null ? ofContext : asked, ofContext, isAutomatic, filters);
    }

    /** If the page {@code isAutomatic}, sizes are put in order, and each of the filters gets a facet. */
    private FacetsPlan listing(
            List<FacetSpec> specs, List<FacetSpec> ofContext, boolean isAutomatic, List<FieldFilter> filters)
            throws IOException {
        Set<String> resolved = new HashSet<>();
        for (FacetSpec spec : specs) {
            if (!spec.isEveryField()) {
                fields.requireFilterable(filteredBy(spec), "facets");
            }
            resolved.add(fields.resolve(spec.field()));
        }
        List<FacetsPlan.Entry> entries = new ArrayList<>();
        boolean hasSpares = false;
        for (FacetSpec spec : specs) {
            if (spec.isEveryField()) {
                List<FacetsPlan.Entry> every = every(spec, ofContext, specs);
                hasSpares = every.size() > FacetSpec.MOST_FACETS;
                entries.addAll(every);
            } else {
                FacetPlan facet = fitted(spec);
                InvalidInputException fault = fault(facet);
                if (fault != null) {
                    throw fault;
                }
                boolean areSizes = isAutomatic
                        && facet.type() == FacetSpec.Type.TERM
                        && spec.order().equals(FacetSpec.Order.COUNT)
                        && FacetRole.of(facet.field()) == FacetRole.SIZE;
                entries.add(new FacetsPlan.Entry(facet.field(), true, List.of(), areSizes ? facet.asSizes() : facet));
            }
        }
        for (FieldFilter filter : isAutomatic ? filters : List.<FieldFilter>of()) {
            FacetPlan facet = new FacetsPlan(entries, resolved, false).counts(filter.field()) ? null : showing(filter);
            if (facet != null && resolved.add(facet.field())) {
                entries.add(new FacetsPlan.Entry(facet.field(), true, List.of(), facet));
            }
        }
        return new FacetsPlan(entries, resolved, hasSpares);
    }

    /** A context's {@code leading} facets, then the others that were chosen, and in its usual place one that can show each filter. */
    FacetsPlan offering(List<FacetSpec> leading, List<FacetPlan> chosen, List<FieldFilter> filters) throws IOException {
        Map<String, FacetPlan> facets = new LinkedHashMap<>();
        chosen.forEach(facet -> facets.put(facet.field(), facet));
        for (FieldFilter filter : filters) {
            FacetPlan needed = showing(filter);
            if (needed != null) {
                boolean isEmpty = filter.values().isEmpty() && !filter.isRange();
                facets.merge(
                        needed.field(),
                        needed,
                        (known, other) -> isEmpty || known.type() == other.type() ? known : other);
            }
        }
        FacetsPlan first = listing(leading, leading, true, List.of());
        List<FacetsPlan.Entry> entries = new ArrayList<>(first.entries());
        facets.keySet().removeIf(first::counts);
        facets.values().stream()
                .sorted(Comparator.comparing(facet -> FacetRole.of(facet.field())))
                .map(facet -> new FacetsPlan.Entry(facet.field(), true, List.of(), facet))
                .forEach(entries::add);
        Set<String> counted = new HashSet<>(first.fields());
        counted.addAll(facets.keySet());
        return new FacetsPlan(entries, counted, false);
    }

    /** A field's facet of some type, with the options that suit a page of results. */
    FacetPlan usual(String field, FacetSpec.Type type) {
        boolean isRating = type == FacetSpec.Type.RANGE && field.equals(StandardField.RATING.key());
        FacetPlan facet = fitted(new FacetSpec(
                SearchRequest.AUTO_FACETS.name(),
                field,
                null,
                type,
                USUAL_SIZE,
                null,
                "",
                isRating ? STARS : List.of(),
                FacetSpec.Order.COUNT,
                false));
        return type == FacetSpec.Type.TERM
                        && (FacetRole.of(field) == FacetRole.SIZE
                                || index.schema().isNumeric(field))
                ? facet.asSizes()
                : facet;
    }

    /** The facet on which a shopper can see and undo a filter. Null if its field has none. */
    private @Nullable FacetPlan showing(FieldFilter filter) throws IOException {
        if (CategoryLevels.isCategories(filter.field())) {
            return usual(StandardField.CATEGORIES.key(), FacetSpec.Type.TREE);
        }
        boolean isRange = filter.isRange() && misfit(filter.field(), FacetSpec.Type.RANGE) == null;
        FacetPlan facet = usual(filter.field(), isRange ? FacetSpec.Type.RANGE : FacetSpec.Type.TERM);
        return fault(facet) == null ? facet : null;
    }

    /** What {@code *} stands for: the fields of the {@code leading} facets, the standard ones, and the attributes by name. */
    private List<FacetsPlan.Entry> every(FacetSpec options, List<FacetSpec> leading, List<FacetSpec> beside)
            throws IOException {
        Schema schema = index.schema();
        Stream<String> attributes = schema.fields(
                        field -> StandardField.named(field) == null && !field.startsWith("location."))
                .sorted();
        List<String> candidates = Stream.of(leading.stream().map(FacetSpec::field), STANDARD.stream(), attributes)
                .flatMap(names -> names)
                .map(fields::resolve)
                .distinct()
                .filter(field -> fields.isFilterable(field) && (schema.hasText(field) || schema.hasNumbers(field)))
                .toList();
        Set<String> named = beside.stream().map(FacetSpec::field).collect(Collectors.toSet());
        List<FacetsPlan.Entry> entries = new ArrayList<>();
        for (String field : candidates) {
            List<FacetPlan> levels = new ArrayList<>();
            for (int level = 0; field.equals(StandardField.CATEGORIES.key()) && level < CategoryLevels.MOST; level++) {
                Optional.ofNullable(ifItFits(options.on(CategoryLevels.name(level)), named))
                        .ifPresent(levels::add);
            }
            entries.add(new FacetsPlan.Entry(field, false, levels, ifItFits(options.on(field), named)));
        }
        return entries;
    }

    private @Nullable FacetPlan ifItFits(FacetSpec spec, Set<String> named) throws IOException {
        FacetPlan facet = fitted(spec);
        return named.contains(spec.field()) || fault(facet) != null ? null : facet;
    }

    /** The field that a caller must be allowed to filter on, to have a facet. */
    private String filteredBy(FacetSpec spec) {
        return CategoryLevels.of(spec.field()).isPresent()
                ? StandardField.CATEGORIES.key()
                : fields.resolve(spec.field());
    }

    FacetPlan fitted(FacetSpec spec) {
        String field = fields.resolve(spec.field());
        FacetSpec.Type natural = index.schema().isNumeric(field) ? FacetSpec.Type.RANGE : FacetSpec.Type.TERM;
        FacetSpec.Type type = Objects.requireNonNullElse(spec.type(), natural);
        boolean groups =
                groupsSpellings && type == FacetSpec.Type.TERM && new Operands(index.schema()).hasSpellings(field);
        return new FacetPlan(spec, field, type, groups, false);
    }

    /** Why the field cannot be summed up in that way or in those ranges, or null if it can. */
    private @Nullable InvalidInputException fault(FacetPlan facet) throws IOException {
        FacetSpec spec = facet.spec();
        String misfit = misfit(facet.field(), facet.type());
        if (misfit != null) {
            return new InvalidInputException(spec.where(), Json.quote(spec.field()) + ' ' + misfit);
        }
        for (int i = 0; i < spec.ranges().size(); i++) {
            for (JsonNode bound : Arrays.asList(
                    spec.ranges().get(i).from(), spec.ranges().get(i).to())) {
                if (bound != null && Operands.number(facet.field(), bound).isEmpty()) {
                    return new InvalidInputException(
                            spec.where() + ".ranges[" + i + ']',
                            Json.quote(bound) + " is not " + Operands.expected(facet.field()));
                }
            }
        }
        return null;
    }

    private @Nullable String misfit(String field, FacetSpec.Type type) throws IOException {
        if (CategoryLevels.of(field).isPresent()) {
            return type == FacetSpec.Type.TERM ? null : "is one level of the categories; use the type term";
        }
        return switch (field) {
            case "product_id" -> "differs for every record, so there is nothing to count; ask for it in fl";
            case "description" -> "is a long text, which is searched but not counted; facet on an attribute";
            case "location" -> "is a point, which is not counted; narrow by it with geo.filter";
            case "categories" -> type == FacetSpec.Type.RANGE ? "holds names; use the type term or tree" : null;
            default ->
                switch (type) {
                    case TERM -> null;
                    case TREE -> "has no levels, which only categories have; use the type term";
                    case RANGE ->
                        index.schema().hasText(field) && !index.holdsNumbers(field)
                                ? "holds no numbers; use the type term"
                                : null;
                };
        };
    }
}
