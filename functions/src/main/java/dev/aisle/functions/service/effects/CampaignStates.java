package dev.aisle.functions.service.effects;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.admin.audit.SettingsAudit;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Experiment;
import dev.aisle.engine.settings.Problem;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.SettingsDraft;
import dev.aisle.functions.service.SettingsDrafts;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds the campaigns of an index's draft against those that are serving. Thread-safe. */
public record CampaignStates(SettingsDrafts drafts, ManagedIndexes indexes, Clock clock) {
    /** {@code experiment} names the running experiment that gives some shoppers other campaigns. */
    public record Report(
            List<Drafted> drafted,
            List<LiveOnly> liveOnly,
            @Nullable String experiment) {}

    /** A campaign of the draft. {@code live} is the state of its other version, if shoppers get one. */
    public record Drafted(
            String name, CampaignState state, @Nullable CampaignState live) {}

    /** A campaign that is serving, though the draft lacks it. If it {@code isLeaving}, the next build removes it. */
    public record LiveOnly(JsonNode campaign, CampaignState state, boolean isLeaving) {}

    private record Serving(
            JsonNode settings,
            List<CampaignState> states,
            @Nullable String experiment) {}

    public Report of(IndexName index) throws IOException {
        SettingsDraft draft = drafts.read(index);
        Serving serving = serving(index);
        var published = new CampaignPool(serving.settings());
        var logged = new CampaignPool(draft.live());
        Set<Integer> invalid = ServingCampaigns.byCampaign(
                        Settings.ofDraft(draft.settings()).problems(), Problem::fault)
                .keySet();

        // Equal campaigns are paired first, since a draft may give one name to several.
        JsonNode campaigns = CampaignPool.campaignsOf(draft.settings());
        List<@Nullable Integer> equals = new ArrayList<>();
        campaigns.forEach(campaign -> equals.add(published.takeEqual(campaign)));

        List<Drafted> drafted = new ArrayList<>();
        for (int place = 0; place < campaigns.size(); place++) {
            JsonNode campaign = campaigns.path(place);
            String name = CampaignPool.nameOf(campaign);
            boolean isLogged = logged.takeEqual(campaign) != null;
            Integer equal = equals.get(place);
            if (equal != null) {
                drafted.add(new Drafted(name, serving.states().get(equal), null));
                continue;
            }
            Integer other = published.takeNamesake(campaign);
            CampaignState state = unservedState(isLogged, invalid.contains(place), other != null);
            drafted.add(new Drafted(
                    name, state, other == null ? null : serving.states().get(other)));
        }

        List<LiveOnly> liveOnly = new ArrayList<>();
        for (int place : published.unpaired()) {
            JsonNode campaign = CampaignPool.campaignsOf(serving.settings()).path(place);
            boolean stays = logged.takeEqual(campaign) != null || logged.takeNamesake(campaign) != null;
            liveOnly.add(new LiveOnly(campaign, serving.states().get(place), !stays));
        }
        return new Report(drafted, liveOnly, serving.experiment());
    }

    private static CampaignState unservedState(boolean isLogged, boolean isInvalid, boolean hasOtherVersion) {
        if (isLogged) return CampaignState.WAITING;
        if (isInvalid) return CampaignState.BROKEN;
        return hasOtherVersion ? CampaignState.OTHER_VERSION : CampaignState.NOT_PUBLISHED;
    }

    private Serving serving(IndexName index) throws IOException {
        Publication published = indexes.existing(index).published();
        if (published == null) return new Serving(Json.MAPPER.createObjectNode(), List.of(), null);
        Contents contents = published.contents();
        Settings settings = Settings.ofPublished(contents.settings(), contents.columns());
        String experiment = settings.experiments().stream()
                .filter(one -> !contents.recovery() && one.settings().has("campaigns"))
                .map(Experiment::name)
                .findFirst()
                .orElse(null);
        try (MappedPublication publication = indexes.open(index, published.id())) {
            var warnings = SettingsAudit.ofCampaigns(publication.catalog(), settings);
            return new Serving(
                    contents.ownSettings(),
                    ServingCampaigns.states(settings, warnings, contents.recovery(), clock.instant()),
                    experiment);
        }
    }
}
