package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.TextQuery;
import dev.aisle.engine.settings.Dictionaries;
import dev.aisle.engine.settings.Settings;
import dev.aisle.engine.settings.WordKeys;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of synonyms, hypernyms and misspellings that let no search find more. For one thread. */
final class DictionaryAudit {
    /** A general list of synonyms has many that a shop never needs, and they must not bury the other warnings. */
    private static final int MOST_WARNINGS = 20;

    private final Dictionaries dictionaries;
    private final Findings findings;
    private final WordKeys keys;
    private final TrialSearches with;
    private final TrialSearches without;
    private int warned;

    DictionaryAudit(Catalog catalog, Settings settings, Findings findings) {
        this.dictionaries = settings.dictionaries();
        this.findings = findings;
        this.keys = new WordKeys(dictionaries, catalog.layout().language());
        this.with = new TrialSearches(catalog, settings);
        this.without = new TrialSearches(catalog, settings.withoutAlternatives());
    }

    /** The last groups come first, since they are the newest and the searches may not suffice for all. */
    void run() throws IOException {
        List<List<String>> groups = dictionaries.synonyms();
        for (int place = groups.size() - 1; place >= 0 && goesOn(); place--) {
            check("synonyms[" + place + ']', groups.get(place), groups.get(place));
        }
        for (Map.Entry<String, List<String>> broad : dictionaries.hypernyms().entrySet()) {
            check("hypernyms." + broad.getKey(), List.of(broad.getKey()), broad.getValue());
        }
        for (Map.Entry<String, String> wrong : dictionaries.misspellings().entrySet()) {
            check("misspellings." + wrong.getKey(), List.of(wrong.getKey()), List.of(wrong.getValue()));
        }
    }

    private boolean goesOn() {
        return warned < MOST_WARNINGS && !findings.isFull() && !with.areSpent() && !without.areSpent();
    }

    private void check(String where, List<String> typed, List<String> found) throws IOException {
        String problem = goesOn() && typed.stream().allMatch(TrialSearches::canSearch) ? problemOf(typed, found) : null;
        if (problem != null) {
            warned++;
            findings.warn(NO_EFFECT, where, problem + ", so this entry changes nothing");
        }
    }

    private @Nullable String problemOf(List<String> typed, List<String> found) throws IOException {
        long different = Stream.concat(typed.stream(), found.stream())
                .map(phrase -> keys.of(keys.tokens(phrase)))
                .distinct()
                .count();
        if (different < 2) {
            return typed.isEmpty()
                    ? "it has no word"
                    : Json.quote(typed.getFirst()) + " is paired with no other word than its own forms";
        }
        boolean findsAny = false;
        for (String phrase : typed) {
            int total = total(with, phrase);
            if (total != total(without, phrase)) return null;
            findsAny |= total > 0;
        }
        return findsAny
                ? "a search for " + either(typed) + " finds the same products without it"
                : "no product has " + either(found);
    }

    private static int total(TrialSearches searches, String phrase) throws IOException {
        return searches.total(TrialSearches.request().set(TextQuery.Q, phrase));
    }

    private static String either(List<String> phrases) {
        return phrases.stream().limit(5).map(Json::quote).collect(Collectors.joining(" or "))
                + (phrases.size() > 5 ? " and the others" : "");
    }
}
