package dev.aisle.engine.request;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.BoostRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The boosts that a request asks for, and the campaigns that it wants. */
public record Boosting(List<BoostRule> rules, boolean campaigns, List<String> tags) {
    private static final int MOST_RULES = 20;
    private static final int MOST_TAGS = 100;

    static Boosting read(Input in) {
        List<BoostRule> rules = new ArrayList<>(BoostRule.read(in).stream().toList());
        for (Optional<BoostRule> rule :
                in.get("boost_rules").list(MOST_RULES, entry -> entry.object(Boosting::readListed))) {
            rule.ifPresent(rules::add);
        }
        return new Boosting(
                rules,
                in.get("enable_boosting_campaigns").bool(true),
                in.get("boosting_tags").strings(MOST_TAGS));
    }

    private static Optional<BoostRule> readListed(Input in) {
        in.get("boost_fq").required();
        return BoostRule.read(in);
    }
}
