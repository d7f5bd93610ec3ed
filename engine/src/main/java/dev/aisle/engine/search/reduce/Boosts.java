package dev.aisle.engine.search.reduce;

import dev.aisle.engine.request.Boosting;
import dev.aisle.engine.request.Geo;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.filter.Conditions;
import dev.aisle.engine.search.execute.filter.Narrower;
import dev.aisle.engine.search.execute.rank.LayeredOrdering;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The boosts and burials of a request and of its campaigns, as sets of variants. The request's own come first. */
public final class Boosts {
    /** The variants that a rule lifts, and where to. */
    public record Rule(@Nullable String name, FixedBitSet variants, List<Integer> positions) {}

    private final List<Rule> rules = new ArrayList<>();
    private final List<FixedBitSet> buried = new ArrayList<>();

    /** Throws the faults of the request's rules. Each set lies within {@code candidates}. */
    public Boosts(View view, Boosting boosting, Geo geo, List<Campaign> campaigns, FixedBitSet candidates)
            throws IOException {
        Narrower narrower = new Narrower(view);
        for (BoostRule rule : boosting.rules()) {
            rules.add(new Rule(
                    rule.name(),
                    narrower.meeting(Conditions.checked(view, rule.condition()), candidates),
                    rule.positions()));
        }
        for (Filter.Near circle : geo.boosts()) {
            rules.add(new Rule(
                    null, narrower.meeting(Conditions.checked(view, circle, "geo.boost"), candidates), List.of()));
        }
        for (Campaign campaign : campaigns) {
            if (campaign.boost().isPresent()) {
                BoostRule rule = campaign.boost().get();
                rules.add(new Rule(
                        rule.name(),
                        narrower.meeting(Conditions.ofShop(view, rule.condition()), candidates),
                        rule.positions()));
            }
            if (campaign.bury().isPresent()) {
                buried.add(
                        narrower.meeting(Conditions.ofShop(view, campaign.bury().get()), candidates));
            }
        }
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

    public boolean isBuried(int doc) {
        return buried.stream().anyMatch(variants -> variants.get(doc));
    }

    /** The names of the rule that placed a hit, and of those without positions that lift it. */
    public List<String> namesFor(Placed placed) {
        Stream<String> lifting = rules.stream()
                .filter(rule -> rule.positions().isEmpty()
                        && rule.variants().get(placed.hit().doc()))
                .flatMap(rule -> Stream.ofNullable(rule.name()));
        return Stream.concat(Stream.ofNullable(placed.rule()), lifting)
                .distinct()
                .toList();
    }
}
