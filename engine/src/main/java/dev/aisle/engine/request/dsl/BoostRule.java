package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;
import static dev.aisle.engine.input.ValueType.text;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Lifts the hits that meet a condition.
 *
 * @param positions where its best hits go, counted from 0. With none, all of them come before the other hits
 */
public record BoostRule(
        Expression condition,
        List<Integer> positions,
        @Nullable String name) {
    /** A place in the list of hits. */
    public static final ValueType<Integer> POSITION = integer(0, 9_999);

    public static final Property<Expression> BOOST_FQ =
            Property.of("boost_fq", Expression.TYPE, "Hits that meet this condition come first.");
    public static final Property<List<Integer>> BOOST_POSITIONS = Property.of(
            "boost_positions", list(100, POSITION), "The positions that its best hits take instead, from 0.");
    public static final Property<String> BOOST_RULE_NAME =
            Property.of("boost_rule_name", text(200), "Shown in `_boosted_rules`.");

    private static final Property<Expression> LISTED_FQ =
            Property.required(BOOST_FQ.name(), BOOST_FQ.type(), BOOST_FQ.description());
    private static final ValueType<List<Optional<BoostRule>>> ENTRIES =
            list(20, object(BoostRule::readListed).checkedBy((entry, in) -> entry.ifPresent(rule -> rule.check(in))));

    /** A list of rules, in which one with a blank condition is skipped. */
    public static final ValueType<List<BoostRule>> LIST = ENTRIES.convert(
            entries -> entries.stream().flatMap(Optional::stream).toList(),
            rules -> rules.stream().map(Optional::of).toList());

    public BoostRule {
        positions = List.copyOf(new TreeSet<>(positions));
    }

    /** Reads the three {@code boost_…} members of a request. There is no rule without {@code boost_fq}. */
    public static Optional<BoostRule> read(Input in) {
        return read(in, in.find(BOOST_RULE_NAME), BOOST_FQ);
    }

    /** The same for a campaign, which has a name of its own and reads its condition leniently. */
    public static Optional<BoostRule> read(Input in, @Nullable String name, Property<Expression> fq) {
        var rule = new BoostRule(in.get(fq), in.get(BOOST_POSITIONS), name);
        boolean isBlank =
                rule.condition.isAbsent() && in.at(fq).node().asText("").isBlank();
        return isBlank ? Optional.empty() : Optional.of(rule);
    }

    private static Optional<BoostRule> readListed(Input in) {
        in.at(LISTED_FQ).required();
        return read(in);
    }

    private void check(Input in) {
        in.check(BOOST_RULE_NAME, name);
        in.check(BOOST_FQ, condition);
        in.check(BOOST_POSITIONS, positions);
    }
}
