package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.Schema;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.search.plan.words.PlanningContext;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.view.FieldAccess;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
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

    private final IndexStatistics index;
    private final FieldAccess fields;

    public FacetPlanner(PlanningContext context) {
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

    /** A request that asks for no facets gets those of its context. Null if it has neither. */
    @Nullable
    FacetsPlan plan(@Nullable List<FacetSpec> asked, Supplier<Optional<Context>> context) throws IOException {
        Optional<Context> matched =
                asked == null || asked.stream().anyMatch(FacetSpec::isEveryField) ? context.get() : Optional.empty();
        if (asked == null && matched.isEmpty()) {
            return null;
        }
        List<FacetSpec> ofContext = matched.isEmpty() ? List.of() : allowed(matched.get());
        List<FacetSpec> specs = asked == null ? ofContext : asked;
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
                entries.add(new FacetsPlan.Entry(facet.field(), true, List.of(), facet));
            }
        }
        return new FacetsPlan(entries, resolved, hasSpares);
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

    private FacetPlan fitted(FacetSpec spec) {
        String field = fields.resolve(spec.field());
        FacetSpec.Type natural = index.schema().isNumeric(field) ? FacetSpec.Type.RANGE : FacetSpec.Type.TERM;
        return new FacetPlan(spec, field, Objects.requireNonNullElse(spec.type(), natural));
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
