package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.ID;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Schedule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A merchandiser's rule for some searches: what to boost, pin, bury or hide, or where to send the shopper. */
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
    private static final Pattern ADDRESS = Pattern.compile("(/|https?://)\\P{Cntrl}*", Pattern.CASE_INSENSITIVE);

    private static final Property<String> NAME = Property.of("name", STRING, "Shown in `_boosted_rules`.");
    private static final Property<List<String>> TAGS = Property.of(
            "tags",
            list(1000, STRING),
            "A request with one of these in `boosting_tags` gets the campaign, whatever its `when`.");
    private static final Property<Expression> BOOST_FQ =
            Property.of(BoostRule.BOOST_FQ.name(), Expression.LENIENT, BoostRule.BOOST_FQ.description());
    private static final Property<Map<String, Integer>> PIN =
            Property.of("pin", map(1000, BoostRule.POSITION.nonNull()), "Ids and their positions, from 0.");
    private static final Property<Expression> BURY_FQ =
            Property.of("bury_fq", Expression.LENIENT, "Hits that meet this condition come last.");
    private static final Property<List<String>> HIDE =
            Property.of("hide", list(1000, ID), "Ids whose whole products are left out.");
    private static final Property<String> REDIRECT =
            Property.of("redirect", STRING, "An address that begins with `/`, `http://` or `https://`.");

    static final ValueType<Campaign> TYPE =
            object(Campaign::read).named("Campaign", "A merchandiser's rule for some searches.");

    public static List<String> hiddenBy(List<Campaign> campaigns) {
        return campaigns.isEmpty()
                ? List.of()
                : campaigns.stream()
                        .flatMap(campaign -> campaign.hidden().stream())
                        .toList();
    }

    private static Campaign read(Input in) {
        String name = in.find(NAME);
        Input redirect = in.at(REDIRECT);
        if (redirect.node().isTextual() && !ADDRESS.matcher(redirect.string("")).matches()) {
            redirect.fault("must begin with /, http:// or https://");
        }
        return new Campaign(
                name,
                in.get(RuleCondition.WHEN),
                in.get(TAGS),
                Schedule.readUnchecked(in),
                BoostRule.read(in, name, BOOST_FQ),
                in.get(PIN),
                Optional.of(in.get(BURY_FQ)).filter(fq -> !fq.isAbsent()),
                in.get(HIDE),
                in.find(REDIRECT));
    }
}
