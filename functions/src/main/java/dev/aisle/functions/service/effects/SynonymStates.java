package dev.aisle.functions.service.effects;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.settings.WordKeys;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.SettingsDraft;
import dev.aisle.functions.service.SettingsDrafts;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells whether the synonyms of a query help shoppers now. Thread-safe. */
public record SynonymStates(SettingsDrafts drafts, ManagedIndexes indexes) {
    /** What has become of a query's synonyms. */
    public enum State {
        NONE,
        /** They are published, and the query finds more through them. */
        WORKING,
        /** They are published, but the query finds as much without them. */
        CHANGES_NOTHING,
        /** The query finds nothing, and would find nothing if the draft were published. */
        FINDS_NOTHING,
        NOT_PUBLISHED,
        /** They have been published, and the build has not ended. */
        WAITING,
        OFF_IN_RECOVERY;

        /** Its name in replies. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public State of(IndexName index, String query) throws IOException {
        var search = SearchRequest.parse(
                Json.MAPPER.createObjectNode().put("q", query).put("rows", 0).put("reformulations", false));
        SettingsDraft draft = drafts.read(index);
        Publication published = indexes.existing(index).published();
        if (published == null) return State.NONE;
        Contents contents = published.contents();
        Settings serving = Settings.ofPublished(contents.settings(), contents.columns());
        Settings drafted = Settings.ofDraft(draft.settings()).withFeedColumns(contents.columns());
        try (MappedPublication publication = indexes.open(index, published.id())) {
            var keys = new WordKeys(
                    drafted.dictionaries(), publication.catalog().layout().language());
            Set<List<String>> served = groupsOf(query, serving, keys);
            Set<List<String>> wanted = groupsOf(query, drafted, keys);
            int found = served.isEmpty() ? 0 : total(publication, serving, search);
            if (found > 0) {
                if (contents.recovery()) return State.OFF_IN_RECOVERY;
                boolean helps = found != total(publication, serving.withoutAlternatives(), search);
                return helps ? State.WORKING : State.CHANGES_NOTHING;
            }
            if (wanted.isEmpty()) return served.isEmpty() ? State.NONE : State.FINDS_NOTHING;
            // A draft with problems cannot be searched, nor published.
            if (!drafted.problems().isEmpty()) {
                return wanted.equals(served) ? State.FINDS_NOTHING : State.NOT_PUBLISHED;
            }
            if (total(publication, drafted, search) == 0) return State.FINDS_NOTHING;
            return draft.changes().isEmpty()
                            || isOnItsWay(wanted, served, groupsOf(query, Settings.ofPublished(draft.live()), keys))
                    ? State.WAITING
                    : State.NOT_PUBLISHED;
        }
    }

    private static int total(MappedPublication publication, Settings settings, SearchRequest search)
            throws IOException {
        return publication.engineUnder(settings).search(search, Caller.SHOPPER).total();
    }

    private static boolean isOnItsWay(Set<List<String>> wanted, Set<List<String>> served, Set<List<String>> logged) {
        return logged.equals(wanted) && !logged.equals(served);
    }

    /** The groups of synonyms that list the query, in any case or inflection. */
    private static Set<List<String>> groupsOf(String query, Settings settings, WordKeys keys) {
        String key = keys.of(keys.tokens(query));
        return settings.dictionaries().synonyms().stream()
                .filter(group -> group.stream()
                        .anyMatch(phrase -> keys.of(keys.tokens(phrase)).equals(key)))
                .collect(Collectors.toSet());
    }
}
