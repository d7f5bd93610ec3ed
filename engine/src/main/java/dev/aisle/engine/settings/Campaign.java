package dev.aisle.engine.settings;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Schedule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A merchandiser's rule for some searches.
 *
 * @param tags a request that names one gets the campaign whatever its occasion
 * @param pins the position of each id, counted from 0
 */
public record Campaign(
        @Nullable String name,
        RuleCondition when,
        List<String> tags,
        Schedule schedule,
        Optional<BoostRule> boost,
        Map<String, Integer> pins,
        Optional<Expression> bury,
        List<String> hidden,
        @Nullable String redirect) {
    private static final int MOST = 5000;
    private static final int MOST_IDS = 1000;
    private static final Pattern ADDRESS = Pattern.compile("(/|https?://)\\P{Cntrl}*", Pattern.CASE_INSENSITIVE);

    public static List<String> hiddenBy(List<Campaign> campaigns) {
        return campaigns.stream()
                .flatMap(campaign -> campaign.hidden().stream())
                .toList();
    }

    static List<Campaign> readAll(Input list, Filters filters) {
        return list.list(MOST, entry -> entry.object(in -> read(in, filters)));
    }

    private static Campaign read(Input in, Filters filters) {
        String name = in.get("name").string();
        Input bury = in.get("bury_fq");
        Input redirect = in.get("redirect");
        if (redirect.node().isTextual() && !ADDRESS.matcher(redirect.string("")).matches()) {
            redirect.fault("must begin with /, http:// or https://");
        }
        return new Campaign(
                name,
                RuleCondition.read(in.get("when")),
                in.get("tags").strings(MOST_IDS),
                Schedule.readUnchecked(in),
                BoostRule.read(in, name, filters::read),
                in.get("pin").map(MOST_IDS, position -> position.required().integer(0, 0, BoostRule.LAST_POSITION)),
                Optional.of(filters.read(bury)).filter(fq -> !fq.isAbsent()),
                in.get("hide").list(MOST_IDS, Input::id),
                redirect.string());
    }
}
