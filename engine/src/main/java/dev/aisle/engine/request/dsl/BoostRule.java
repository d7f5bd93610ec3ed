package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.Input;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
    public static final int LAST_POSITION = 9_999;
    private static final int MOST_POSITIONS = 100;
    private static final int LONGEST_NAME = 200;

    /** Reads the three {@code boost_…} members of an object. There is no rule without {@code boost_fq}. */
    public static Optional<BoostRule> read(Input in) {
        Input name = in.get("boost_rule_name");
        return read(in, name.isPresent() ? name.text(LONGEST_NAME) : null, Expression::read);
    }

    public static Optional<BoostRule> read(Input in, @Nullable String name, Function<Input, Expression> conditions) {
        Input fq = in.get("boost_fq");
        Expression condition = conditions.apply(fq);
        List<Integer> positions =
                in.get("boost_positions").list(MOST_POSITIONS, position -> position.integer(0, 0, LAST_POSITION));
        return fq.node().asText("").isBlank()
                ? Optional.empty()
                : Optional.of(new BoostRule(
                        condition, positions.stream().distinct().sorted().toList(), name));
    }
}
