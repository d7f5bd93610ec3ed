package dev.aisle.engine.search.suggest;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.search.execute.match.WordMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gathers the phrases in which records go on from the typed words, and how many records have each. For one use. */
final class Proposals {
    private static final Set<String> NAMING = Set.of("title", "categories", "brand", "color", "material", "tags");
    private static final Set<String> QUALIFYING = Set.of("brand", "color", "material");

    private final Language language;
    private final Predicate<String> usable;
    private final boolean unfinished;
    private final String head;
    private final Set<String> headStems = new HashSet<>();
    private final Piece last;
    private final Map<String, Integer> finished = new HashMap<>();
    private final Map<String, Integer> longer = new HashMap<>();

    /** Words are taken only from the fields that are {@code usable}. */
    Proposals(WordMatcher match, Language language, Predicate<String> usable) {
        this.language = language;
        this.usable = usable;
        this.unfinished = match.query().text().unfinished();
        List<Piece> typed = Piece.allOf(match.text(), language);
        List<Piece> before = typed.subList(0, typed.size() - 1);
        before.forEach(piece -> headStems.add(stem(piece)));
        head = before.stream().map(piece -> piece.text() + ' ').collect(Collectors.joining());
        last = typed.getLast();
    }

    void read(Variant variant) {
        Set<String> ownFinished = new HashSet<>();
        Set<String> ownLonger = new HashSet<>();
        List<List<Piece>> qualifiers = new ArrayList<>();
        for (FieldValue value : FieldValue.allOf(variant.tree())) {
            if (NAMING.contains(value.field()) && usable.test(value.field())) {
                List<Piece> pieces = Piece.allOf(PlainText.ofName(value.value().asText()), language);
                read(pieces, ownFinished, ownLonger);
                if (QUALIFYING.contains(value.field())
                        && !pieces.isEmpty()
                        && pieces.stream().allMatch(this::isNew)) {
                    qualifiers.add(pieces);
                }
            }
        }
        if (!unfinished && last.standsAlone(language)) {
            ownFinished.add(head + last.text());
        }
        for (List<Piece> pieces : qualifiers) {
            String qualifier = pieces.stream().map(Piece::text).collect(Collectors.joining(" "));
            ownFinished.forEach(phrase ->
                    ownLonger.add(language.isHeadFirst() ? phrase + ' ' + qualifier : qualifier + ' ' + phrase));
        }
        ownFinished.forEach(phrase -> finished.merge(phrase, 1, Integer::sum));
        ownLonger.forEach(phrase -> longer.merge(phrase, 1, Integer::sum));
    }

    /** The typed words with the last one finished, the commonest first. */
    List<String> finished() {
        return commonestFirst(finished);
    }

    /** The same with a further word. */
    List<String> longer() {
        return commonestFirst(longer);
    }

    private void read(List<Piece> pieces, Set<String> ownFinished, Set<String> ownLonger) {
        for (int at = 0; at < pieces.size(); at++) {
            Piece piece = pieces.get(at);
            if (!goesOnFromLast(piece) || headStems.contains(stem(piece))) {
                continue;
            }
            String word = unfinished ? piece.text() : last.text();
            addFollowing(head + word, pieces, at, ownLonger);
            if (piece.standsAlone(language)) {
                ownFinished.add(head + word);
                addPreceding(word, pieces, at, ownLonger);
            }
        }
    }

    /** A connective comes with the word after it: {@code prince of thieves}. */
    private void addFollowing(String phrase, List<Piece> pieces, int at, Set<String> phrases) {
        boolean isConnected =
                at + 2 < pieces.size() && language.isStopWord(pieces.get(at + 1).letters());
        int next = isConnected ? at + 2 : at + 1;
        if (next < pieces.size() && !pieces.get(at + 1).beginsClause() && isNew(pieces.get(next))) {
            phrases.add(phrase
                    + ' '
                    + (isConnected ? pieces.get(at + 1).text() + ' ' : "")
                    + pieces.get(next).text());
        }
    }

    /** The word keeps its place: {@code denim jeans} gives {@code blue denim jeans}, and {@code blue jeans} does too. */
    private void addPreceding(String word, List<Piece> pieces, int at, Set<String> phrases) {
        int first = at;
        while (first > 0 && headStems.contains(stem(pieces.get(first - 1)))) {
            first--;
        }
        if (first > 0 && !pieces.get(first).beginsClause() && isNew(pieces.get(first - 1))) {
            String added = pieces.get(first - 1).text() + ' ';
            phrases.add(first == at ? head + added + word : added + head + word);
        }
    }

    private boolean isNew(Piece piece) {
        return piece.isTelling(language) && !headStems.contains(stem(piece)) && !goesOnFromLast(piece);
    }

    private boolean goesOnFromLast(Piece piece) {
        return unfinished
                ? piece.letters().startsWith(last.letters())
                : stem(piece).equals(stem(last));
    }

    private String stem(Piece piece) {
        return language.stem(piece.letters());
    }

    private static List<String> commonestFirst(Map<String, Integer> counts) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
