package dev.aisle.engine.request;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.list;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.request.dsl.BoostRule;
import java.util.ArrayList;
import java.util.List;

/** The boosts that a request asks for, and which of the settings' campaigns it accepts. */
public record Boosting(List<BoostRule> rules, boolean campaigns, List<String> tags) {
    /** That of a request which says nothing of boosts. */
    public static final Boosting DEFAULT = new Boosting(List.of(), true, List.of());

    public static final Property<List<BoostRule>> BOOST_RULES =
            Property.of("boost_rules", BoostRule.LIST, "More rules. An earlier one is the stronger.");
    public static final Property<Boolean> ENABLE_BOOSTING_CAMPAIGNS =
            Property.of("enable_boosting_campaigns", BOOLEAN, true, "Whether the settings' campaigns apply.");
    public static final Property<List<String>> BOOSTING_TAGS = Property.of(
            "boosting_tags", list(100, STRING), "Campaigns with one of these tags apply, whatever their `when`.");

    static Boosting read(Input in) {
        List<BoostRule> rules = new ArrayList<>();
        BoostRule.read(in).ifPresent(rules::add);
        rules.addAll(in.get(BOOST_RULES, List.of()));
        return new Boosting(List.copyOf(rules), in.get(ENABLE_BOOSTING_CAMPAIGNS), in.get(BOOSTING_TAGS));
    }
}
