package dev.aisle.functions.service.effects;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Difference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The campaigns of one settings document, each of which can be paired with one of another. For one thread. */
final class CampaignPool {
    private final JsonNode campaigns;
    private final Map<String, List<Integer>> unpairedByName = new HashMap<>();

    CampaignPool(JsonNode settings) {
        campaigns = campaignsOf(settings);
        for (int place = 0; place < campaigns.size(); place++) {
            unpairedByName
                    .computeIfAbsent(nameOf(campaigns.path(place)), _ -> new ArrayList<>())
                    .add(place);
        }
    }

    static JsonNode campaignsOf(JsonNode settings) {
        return settings.path("campaigns");
    }

    /** Empty if it has none. */
    static String nameOf(JsonNode campaign) {
        return campaign.path("name").asText("");
    }

    /** The position of a campaign that says the same. */
    @Nullable
    Integer takeEqual(JsonNode campaign) {
        return take(
                campaign,
                place -> Difference.between(campaigns.path(place), campaign).isEmpty());
    }

    /** The position of a campaign of the same name. */
    @Nullable
    Integer takeNamesake(JsonNode campaign) {
        return take(campaign, _ -> !nameOf(campaign).isEmpty());
    }

    List<Integer> unpaired() {
        return unpairedByName.values().stream().flatMap(List::stream).sorted().toList();
    }

    private @Nullable Integer take(JsonNode campaign, IntPredicate fits) {
        List<Integer> places = unpairedByName.getOrDefault(nameOf(campaign), List.of());
        for (int i = 0; i < places.size(); i++) {
            if (fits.test(places.get(i))) return places.remove(/* index */ i);
        }
        return null;
    }
}
