package dev.aisle.engine.search.recommend;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.Postings;
import dev.aisle.engine.index.TermLookup;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.view.SearchContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/**
 * How much each variant has in common with one record: its categories, the words of its title and its attributes, each
 * weighted by its field and by how rare it is among the variants that the caller may see. For one thread.
 */
final class SharedTerms {
    private static final float CATEGORY = 2;
    private static final float TITLE_WORD = 0.6f;
    private static final float TITLE_NUMBER = 0.25f;

    /** The word that says what the product is: {@code Tent} in {@code Dome Tent for Two}. */
    private static final float HEAD_NOUN = 0.9f;

    private static final float OTHER_ATTRIBUTE = 0.25f;
    private static final Map<String, Float> ATTRIBUTES = Map.of(
            "type", 1.5f,
            "gender", 3f,
            "custom_attributes.gender", 3f,
            "language", 3f,
            "brand", 0.5f,
            "color", 0.5f,
            "material", 0.5f,
            "tags", OTHER_ATTRIBUTE);

    /** Each term costs a few passes over a set, so each kind has its limit. */
    private static final int MOST_CATEGORIES = 6;

    private static final int MOST_WORDS = 12;
    private static final int MOST_ATTRIBUTES = 10;

    private final SearchContext context;
    private final Catalog catalog;
    private final TermLookup values;
    private final List<Term> terms = new ArrayList<>();
    private final Set<BytesRef> seen = new HashSet<>();
    private final BitSlicedSum sums;
    private int total;
    private @Nullable Postings headNoun;

    private record Term(FixedBitSet variants, float weight) {}

    SharedTerms(SearchContext context, JsonNode record) throws IOException {
        this.context = context;
        this.catalog = context.catalog();
        this.values = catalog.terms(Fields.VALUE);
        addCategories(record);
        addTitle(record);
        addAttributes(record);
        sums = new BitSlicedSum(context.visible().length());
        double weights = terms.stream().mapToDouble(Term::weight).sum();
        for (Term term : terms) {
            int amount = (int) (BitSlicedSum.HIGHEST * term.weight() / weights);
            sums.add(term.variants(), amount);
            total += amount;
        }
    }

    BitSlicedSum sums() {
        return sums;
    }

    /** The share of the record's terms that a variant has, by weight. */
    float share(int doc) {
        return total == 0 ? 0 : (float) sums.of(doc) / total;
    }

    /** For each of some ascending variants, the positions in its title of the record's head noun, as bits. */
    int[] headNounIn(int[] docs) throws IOException {
        int[] positions = new int[docs.length];
        if (headNoun != null && docs.length > 0) {
            headNoun.read(docs, positions);
        }
        return positions;
    }

    /** The levels of the paths share one weight, so that a deep tree counts no more than a flat one. */
    private void addCategories(JsonNode record) throws IOException {
        if (!context.fields().isVisible(StandardField.CATEGORIES.key())) {
            return;
        }
        List<String> paths = new ArrayList<>();
        for (JsonNode path : record.path(StandardField.CATEGORIES.key())) {
            List<String> names = path.valueStream().map(JsonNode::asText).toList();
            for (int depth = names.size(); depth > 0 && paths.size() < MOST_CATEGORIES; depth--) {
                paths.add(Fields.categoryPath(names.subList(0, depth)));
            }
        }
        for (String path : paths) {
            addValue(Fields.CATEGORY_PATHS, ValueKey.of(path), CATEGORY / (float) Math.sqrt(paths.size()));
        }
    }

    private void addTitle(JsonNode record) throws IOException {
        String field = StandardField.TITLE.key();
        if (!context.fields().isVisible(field)) {
            return;
        }
        JsonNode code = record.path(StandardField.LANGUAGE.key());
        Language language = code.isTextual() && context.fields().isVisible(StandardField.LANGUAGE.key())
                ? Language.of(code.textValue())
                : catalog.layout().language();
        List<Token> tokens =
                Tokenizer.ofRecord(FieldBits.plainText(field, record.path(field).asText()), language);
        int head = TitleStructure.headBit(TitleStructure.of(tokens, language));
        TermLookup words = catalog.terms(Fields.TITLE);
        int limit = terms.size() + MOST_WORDS;
        for (Token token : tokens) {
            if (terms.size() < limit && token.kind() != Token.Kind.UNIT && !language.isStopWord(token.text())) {
                boolean isHead = token.isWord() && TitleStructure.bit(token.position()) == head;
                float weight = isHead ? HEAD_NOUN : token.kind() == Token.Kind.NUMBER ? TITLE_NUMBER : TITLE_WORD;
                add(words, new BytesRef(token.text()), weight);
                headNoun = isHead ? words.find(new BytesRef(token.text())) : headNoun;
            }
        }
    }

    /** The attributes that say most come first. Numbers are left out, since two are seldom equal for a reason. */
    private void addAttributes(JsonNode record) throws IOException {
        List<FieldValue> attributes = new ArrayList<>(FieldValue.allOf(record));
        attributes.removeIf(value -> weightOf(value.field()) == 0
                || !value.value().isTextual()
                || !context.fields().isVisible(value.field()));
        attributes.sort((one, other) -> Float.compare(weightOf(other.field()), weightOf(one.field())));
        for (FieldValue value : attributes.subList(0, Math.min(MOST_ATTRIBUTES, attributes.size()))) {
            addValue(value.field(), ValueKey.of(value.value()), weightOf(value.field()));
        }
    }

    private static float weightOf(String field) {
        return ATTRIBUTES.getOrDefault(field, field.startsWith("custom_attributes.") ? OTHER_ATTRIBUTE : 0);
    }

    private void addValue(String field, ValueKey key, float weight) throws IOException {
        if (ValueTerms.hasTerm(field, key)) {
            add(values, ValueTerms.term(field, key), weight);
        }
    }

    /** A term that no other product has tells none apart. The root damps the IDF, or one rare word would decide alone. */
    private void add(TermLookup lookup, BytesRef term, float weight) throws IOException {
        if (seen.add(term)) {
            FixedBitSet variants = catalog.none();
            lookup.find(term).addTo(variants);
            variants.and(context.visible());
            if (catalog.grouping().count(variants) > 1) {
                double idf = Math.log((context.reader().size() + 1.0) / variants.cardinality());
                terms.add(new Term(variants, weight * (float) Math.sqrt(idf)));
            }
        }
    }
}
