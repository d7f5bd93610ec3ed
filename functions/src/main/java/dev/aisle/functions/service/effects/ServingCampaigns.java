package dev.aisle.functions.service.effects;

import dev.aisle.engine.admin.audit.SettingsWarning;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.request.dsl.Schedule;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Judges the campaigns of a publication. */
final class ServingCampaigns {
    private static final Pattern PATH = Pattern.compile("campaigns\\[(\\d+)]\\.?(\\w*).*", Pattern.DOTALL);

    private ServingCampaigns() {}

    /** The state of each, in their order. */
    static List<CampaignState> states(
            Settings settings, List<SettingsWarning> warnings, boolean isInRecovery, Instant now) {
        Map<Integer, List<SettingsWarning>> warningsOf = byCampaign(warnings, SettingsWarning::fault);
        List<CampaignState> states = new ArrayList<>();
        for (Campaign campaign : settings.rules().campaigns()) {
            states.add(stateOf(campaign, warningsOf.getOrDefault(states.size(), List.of()), isInRecovery, now));
        }
        return states;
    }

    /** Those of the findings that concern a campaign, by its position. */
    static <T> Map<Integer, List<T>> byCampaign(List<T> findings, Function<T, Fault> faultOf) {
        return findings.stream()
                .filter(finding -> PATH.matcher(faultOf.apply(finding).field()).matches())
                .collect(Collectors.groupingBy(finding -> Integer.valueOf(part(faultOf.apply(finding), 1))));
    }

    private static CampaignState stateOf(
            Campaign campaign, List<SettingsWarning> warnings, boolean isInRecovery, Instant now) {
        Schedule schedule = campaign.schedule();
        boolean isAhead = schedule.startsAfter(now);
        if (!isAhead && !schedule.includes(now)) return CampaignState.ENDED;
        if (isInRecovery) return CampaignState.OFF_IN_RECOVERY;
        if (isUseless(campaign, warnings)) return CampaignState.BROKEN;
        if (isAhead) return CampaignState.SCHEDULED;
        if (campaign.isTaggedOnly()) return CampaignState.TAGGED_ONLY;
        // A warning about its tags says that it applies more widely than it may seem, and not that a part fails.
        boolean isWhole =
                warnings.stream().allMatch(warning -> part(warning.fault(), 2).equals("tags"));
        return isWhole ? CampaignState.RUNNING : CampaignState.RUNNING_IN_PART;
    }

    /** Whether no request can get it, or the audit finds fault with all that it does. */
    private static boolean isUseless(Campaign campaign, List<SettingsWarning> warnings) {
        Map<String, Long> faults = warnings.stream()
                .collect(Collectors.groupingBy(warning -> part(warning.fault(), 2), Collectors.counting()));
        boolean isOutOfReach = campaign.isTaggedOnly()
                || warnings.stream()
                        .anyMatch(warning -> warning.kind() == SettingsWarning.Kind.UNKNOWN_CATEGORY
                                || warning.fault().field().endsWith(".when"));
        Map<String, Integer> actions = Map.of(
                "pin", campaign.pins().size(),
                "hide", campaign.hidden().size(),
                "boost_fq", campaign.boost().isPresent() ? 1 : 0,
                "bury_fq", campaign.bury().isPresent() ? 1 : 0,
                "fq", campaign.fq().isPresent() ? 1 : 0,
                "sort", campaign.sort() == null ? 0 : 1,
                "redirect", campaign.redirect() == null ? 0 : 1,
                "banner", campaign.banner() == null ? 0 : 1,
                "user_data", campaign.userData() == null ? 0 : 1);
        return (isOutOfReach && campaign.tags().isEmpty())
                || actions.entrySet().stream()
                        .allMatch(action -> action.getValue() <= faults.getOrDefault(action.getKey(), 0L));
    }

    private static String part(Fault fault, int group) {
        Matcher path = PATH.matcher(fault.field());
        return path.matches() ? path.group(group) : "";
    }
}
