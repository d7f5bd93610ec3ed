package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.settings.Banner;
import dev.aisle.engine.settings.Campaign;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What campaigns add to a reply, the strongest first.
 *
 * @param names those of the campaigns that applied, or null if the reply does not list them
 * @param report null unless the search is a preview
 */
public record CampaignContent(
        @Nullable String redirect,
        List<Banner> banners,
        List<JsonNode> userData,
        @Nullable List<String> names,
        @Nullable List<CampaignOutcome> report)
        implements Reply {
    public static final CampaignContent NONE = new CampaignContent(null, List.of(), List.of(), null, null);

    public static CampaignContent of(
            List<Campaign> applied, boolean listsNames, @Nullable List<CampaignOutcome> report) {
        if (applied.isEmpty() && !listsNames && report == null) {
            return NONE;
        }
        return new CampaignContent(
                given(applied, Campaign::redirect).findFirst().orElse(null),
                given(applied, Campaign::banner)
                        .filter(banner -> !banner.isBlank())
                        .toList(),
                given(applied, Campaign::userData).toList(),
                listsNames
                        ? given(applied, Campaign::name)
                                .filter(name -> !name.isEmpty())
                                .toList()
                        : null,
                report);
    }

    private static <T> Stream<T> given(List<Campaign> campaigns, Function<Campaign, @Nullable T> part) {
        return campaigns.stream().flatMap(campaign -> Stream.ofNullable(part.apply(campaign)));
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        JsonFields.string(json, "redirect", redirect);
        if (!banners.isEmpty()) {
            JsonFields.objects(
                    json,
                    "banners",
                    banners.stream().map(CampaignContent::written).toList());
        }
        writeUserData(json, "user_data");
        JsonFields.strings(json, "campaigns", names);
        JsonFields.objects(json, "campaign_report", report);
    }

    /** Writes the list under a name, unless it is empty. */
    public void writeUserData(JsonGenerator json, String name) throws IOException {
        if (!userData.isEmpty()) {
            json.writeArrayFieldStart(name);
            for (JsonNode data : userData) {
                json.writeRawValue(data.toString());
            }
            json.writeEndArray();
        }
    }

    private static Reply written(Banner banner) {
        return json -> {
            JsonFields.string(json, "image", banner.image());
            JsonFields.string(json, "title", banner.title());
            JsonFields.string(json, "text", banner.text());
            JsonFields.string(json, "url", banner.url());
        };
    }
}
