package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.index.lexicon.Word;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Collects a query's term expansions, in the searched fields. For one thread. */
final class ExpansionList {
    private static final List<Zone> WORD_ZONES = List.of(Zone.TITLE, Zone.TEXT, Zone.PRIVATE);

    private final IndexCounts counts;
    private final SearchedFields fields;
    private final List<TermExpansion> expansions = new ArrayList<>();

    ExpansionList(IndexCounts counts, SearchedFields fields) {
        this.counts = counts;
        this.fields = fields;
    }

    List<TermExpansion> toList() {
        return List.copyOf(expansions);
    }

    /** An expansion that only hidden variants hold is left out, or its spellings would be highlighted in others. */
    void add(int bits, MatchType type, List<String> spellings, IndexTerms terms) throws IOException {
        var expansion = new TermExpansion(bits, type, spellings, terms);
        if (fields.heaviest(expansion.zone()) > 0 && counts.occurs(expansion)) {
            expansions.add(expansion);
        }
    }

    /** Takes expansions that were collected before, and lets them stand for other words. */
    void addCollected(int bits, List<TermExpansion> collected) {
        for (TermExpansion known : collected) {
            expansions.add(new TermExpansion(bits, known.type(), known.spellings(), known.terms()));
        }
    }

    /** Removes some expansions, and returns them. */
    List<TermExpansion> take(Predicate<TermExpansion> wanted) {
        List<TermExpansion> taken = new ArrayList<>();
        expansions.removeIf(expansion -> wanted.test(expansion) && taken.add(expansion));
        return taken;
    }

    /** Lowers what the expansions of some words earn to at most the credit of a type. */
    void demote(int bits, MatchType type) {
        expansions.replaceAll(
                known -> (known.words() & bits) != 0 && known.type().credit() > type.credit()
                        ? new TermExpansion(known.words(), type, known.spellings(), known.terms())
                        : known);
    }

    boolean isEmpty() {
        return expansions.isEmpty();
    }

    /** Any one of the words. */
    void addWords(int bits, MatchType type, List<Word> words) throws IOException {
        addWords(bits, type, words, texts(words));
    }

    void addWords(int bits, MatchType type, List<Word> words, List<String> spellings) throws IOException {
        for (int i = 0; i < WORD_ZONES.size() && !words.isEmpty(); i++) {
            IndexTerms.AnyOf terms = anyOf(words, WORD_ZONES.get(i));
            if (!terms.words().isEmpty()) {
                add(bits, type, spellings, terms);
            }
        }
    }

    /** One word of each part: side by side in the title, or together in one of the fields of {@code fieldBits}. */
    void addPhrase(int bits, MatchType type, List<List<Word>> parts, int fieldBits) throws IOException {
        List<String> spellings = texts(parts.stream().flatMap(List::stream).toList());
        add(bits, type, spellings, new IndexTerms.InTitle(eachOf(parts, Zone.TITLE), true));
        add(bits, type, spellings, new IndexTerms.InOneField(eachOf(parts, Zone.TEXT), fieldBits));
    }

    /** One word of each part, anywhere: all in the title, or else at least one outside it. */
    void addAll(int bits, MatchType type, List<List<Word>> parts) throws IOException {
        List<String> spellings = texts(parts.stream().flatMap(List::stream).toList());
        List<IndexTerms.AnyOf> inTitle = eachOf(parts, Zone.TITLE);
        add(bits, type, spellings, new IndexTerms.InTitle(inTitle, false));
        add(bits, type, spellings, new IndexTerms.Anywhere(eachOf(parts, Zone.TEXT), inTitle));
    }

    private List<IndexTerms.AnyOf> eachOf(List<List<Word>> parts, Zone zone) {
        return parts.stream().map(part -> anyOf(part, zone)).toList();
    }

    /** Those of the words that occur in a zone, and none if it is not searched. */
    private IndexTerms.AnyOf anyOf(List<Word> words, Zone zone) {
        List<String> occurring = new ArrayList<>();
        for (Word word : fields.heaviest(zone) > 0 ? words : List.<Word>of()) {
            int frequency = zone == Zone.TITLE
                    ? word.inTitles()
                    : zone == Zone.TEXT ? word.inOtherFields() : word.inPrivateFields();
            if (frequency > 0) {
                occurring.add(word.text());
            }
        }
        return new IndexTerms.AnyOf(zone, fields.mask(zone), occurring);
    }

    private static List<String> texts(List<Word> words) {
        List<String> texts = new ArrayList<>(words.size());
        words.forEach(word -> texts.add(word.text()));
        return texts;
    }
}
