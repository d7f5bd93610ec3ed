package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.ID;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.map;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.Order;
import dev.aisle.engine.request.dsl.BoostRule;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.Schedule;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A merchandiser's rule for some searches: how to narrow and order them, what to boost, pin, bury or hide, and what to show
 * or where to send the shopper.
 *
 * @param isTaggedOnly whether it applies only to the requests that have one of its tags
 */
public record Campaign(
        @Nullable String name,
        RuleCondition when,
        List<String> tags,
        boolean isTaggedOnly,
        Schedule schedule,
        Optional<Expression> fq,
        Order.@Nullable Sort sort,
        Optional<BoostRule> boost,
        Map<String, Integer> pins,
        Optional<Expression> bury,
        List<String> hidden,
        @Nullable String redirect,
        @Nullable Banner banner,
        @Nullable JsonNode userData) {
    private static final int LONGEST_USER_DATA = 16_000;

    private static final Property<String> NAME =
            Property.of("name", STRING, "Shown in `_boosted_rules` and `campaigns`.");
    private static final Property<List<String>> TAGS = Property.of(
            "tags",
            list(1000, STRING),
            "A request with one of these in `boosting_tags` gets the campaign, whatever its `when`.");
    private static final Property<Boolean> TAGGED_ONLY = Property.of(
            "tagged_only", BOOLEAN, false, "Whether only the requests with one of its `tags` get the campaign.");
    private static final Property<Expression> FQ =
            Property.of("fq", Expression.LENIENT, "Only what meets this condition is found.");
    private static final Property<Order.Sort> SORT =
            Property.of("sort", Order.SORT.type(), "The order of a search that has chosen none.");
    private static final Property<Expression> BOOST_FQ =
            Property.of(BoostRule.BOOST_FQ.name(), Expression.LENIENT, BoostRule.BOOST_FQ.description());
    private static final Property<Map<String, Integer>> PIN =
            Property.of("pin", map(1000, BoostRule.POSITION.nonNull()), "Ids and their positions, from 0.");
    private static final Property<Expression> BURY_FQ =
            Property.of("bury_fq", Expression.LENIENT, "Hits that meet this condition come last.");
    private static final Property<List<String>> HIDE =
            Property.of("hide", list(1000, ID), "Ids whose whole products are left out.");
    private static final Property<String> REDIRECT =
            Property.of("redirect", Banner.ADDRESS, "An address that begins with `/`, `http://` or `https://`.");
    private static final Property<Banner> BANNER = Property.of("banner", Banner.TYPE, "Returned in `banners`.");
    private static final Property<JsonNode> USER_DATA = Property.of(
            "user_data",
            new ValueType<>(Campaign::readUserData, (_, _) -> {}, Map.of()),
            "Any JSON of up to 16,000 characters, returned to every caller in `user_data`.");

    static final ValueType<Campaign> TYPE =
            object(Campaign::read).named("Campaign", "A merchandiser's rule for some searches.");

    public static List<String> hiddenBy(List<Campaign> campaigns) {
        return campaigns.isEmpty()
                ? List.of()
                : campaigns.stream()
                        .flatMap(campaign -> campaign.hidden().stream())
                        .toList();
    }

    /** Whether it was given anything to do. */
    public boolean hasAction() {
        return fq.isPresent()
                || sort != null
                || boost.isPresent()
                || !pins.isEmpty()
                || bury.isPresent()
                || !hidden.isEmpty()
                || redirect != null
                || banner != null
                || userData != null;
    }

    /** What is left of it while its words are still being typed: no name, and no effect but hiding. */
    public Campaign onlyHiding() {
        return new Campaign(
                null,
                when,
                tags,
                isTaggedOnly,
                schedule,
                Optional.empty(),
                null,
                Optional.empty(),
                Map.of(),
                Optional.empty(),
                hidden,
                null,
                null,
                null);
    }

    /** How a sentence names it, such as {@code campaign "Spring"}. {@code position} is its place in the settings, from 0. */
    public String label(int position) {
        return "campaign " + (name == null || name.isBlank() ? String.valueOf(position + 1) : Json.quote(name));
    }

    private static Campaign read(Input in) {
        String name = in.find(NAME);
        return new Campaign(
                name,
                in.get(RuleCondition.WHEN),
                in.get(TAGS),
                in.get(TAGGED_ONLY),
                Schedule.readUnchecked(in),
                Optional.of(in.get(FQ)).filter(fq -> !fq.isAbsent()),
                in.find(SORT),
                BoostRule.read(in, name, BOOST_FQ),
                in.get(PIN),
                Optional.of(in.get(BURY_FQ)).filter(fq -> !fq.isAbsent()),
                in.get(HIDE),
                in.find(REDIRECT),
                in.find(BANNER),
                in.find(USER_DATA));
    }

    private static JsonNode readUserData(Input in) {
        if (in.node().toString().length() > LONGEST_USER_DATA) {
            in.fault("must be at most " + LONGEST_USER_DATA + " characters as JSON");
        }
        return in.node().deepCopy();
    }
}
