package dev.aisle.engine.search.execute;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.search.plan.BoostPlan;
import dev.aisle.engine.search.plan.FilterPlan;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** A {@link BoostPlan} on one shard, as sets of variants. */
public final class Boosts {

    /** The variants that a rule lifts, and where to. */
    public record Rule(@Nullable String name, FixedBitSet variants, List<Integer> positions) {}

    private final List<Rule> rules = new ArrayList<>();
    private final List<FixedBitSet> buried = new ArrayList<>();
    private final @Nullable FixedBitSet inLanguage;

    /** The sets of rules and burials lie within {@code candidates}. */
    public Boosts(SearchContext context, BoostPlan plan, FixedBitSet candidates) throws IOException {
        var filters = new FilterRunner(context);
        for (BoostPlan.Boost boost : plan.boosts()) {
            rules.add(new Rule(boost.name(), candidates.clone(), boost.positions()));
            filters.narrow(boost.filter(), rules.getLast().variants());
        }
        for (FilterPlan burial : plan.burials()) {
            buried.add(candidates.clone());
            filters.narrow(burial, buried.getLast());
        }
        inLanguage = plan.language() == null ? null : writtenIn(context, plan.language());
    }

    public List<Rule> rules() {
        return rules;
    }

    /** The conditions that rank before any order: buried hits last, and of the others the boosted ones first. */
    public List<LayeredOrdering.Layer> layers() {
        List<LayeredOrdering.Layer> layers = new ArrayList<>();
        buried.forEach(variants -> layers.add(new LayeredOrdering.Layer("buried", variants, false)));
        for (Rule rule : rules) {
            if (rule.positions().isEmpty()) {
                layers.add(new LayeredOrdering.Layer("boosted", rule.variants(), true));
            }
        }
        return layers;
    }

    /** Puts the language that was asked for first. Null if none was. */
    public LayeredOrdering.@Nullable Layer language() {
        return inLanguage == null ? null : new LayeredOrdering.Layer("in the language asked for", inLanguage, true);
    }

    boolean isBuried(int doc) {
        return buried.stream().anyMatch(variants -> variants.get(doc));
    }

    /** The name of the rule that gave a variant its position, if one did, and those of the rules that only lift it. */
    public List<String> namesFor(int doc, @Nullable String placedBy) {
        Stream<String> lifting = rules.stream()
                .filter(rule -> rule.positions().isEmpty() && rule.variants().get(doc))
                .flatMap(rule -> Stream.ofNullable(rule.name()));
        return Stream.concat(Stream.ofNullable(placedBy), lifting).distinct().toList();
    }

    /** If the field that names a record's language is private, no variant is found. */
    private static FixedBitSet writtenIn(SearchContext context, BoostPlan.PreferredLanguage language)
            throws IOException {
        String field = StandardField.LANGUAGE.key();
        FixedBitSet variants = context.catalog().none();
        if (!context.fields().isVisible(field)) {
            return variants;
        }
        TermLookup values = context.catalog().terms(Fields.VALUE);
        if (language.isDefault()) {
            values.find(ValueTerms.exists(field, ValueTerms.Type.TEXT)).addTo(variants);
            variants.flip(0, variants.length());
        }
        values.addRange(
                ValueTerms.term(field, new ValueKey.Text(language.code())),
                ValueTerms.term(field, new ValueKey.Text(language.code() + 'a')),
                variants);
        return variants;
    }
}
