package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.AccessoryCategories;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.MarkedForm;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexableField;

/** Turns a record's text into the terms that words and codes are matched against. Reusable by one thread. */
final class WordFields {
    private static final FieldType WITH_PAYLOADS = type(IndexOptions.DOCS_AND_CUSTOM_FREQS);
    private static final FieldType PLAIN = type(IndexOptions.DOCS);
    private static final int LONGEST_JOINED = 32;

    private final IndexLayout layout;
    private final FieldBits fieldBits;
    private final PayloadStream title = new PayloadStream();
    private final PayloadStream prefixes = new PayloadStream();
    private final PayloadStream text = new PayloadStream();
    private final PayloadStream privateText = new PayloadStream();
    private final PayloadStream codes = new PayloadStream();

    WordFields(IndexLayout layout) {
        this.layout = layout;
        this.fieldBits = new FieldBits(layout);
    }

    /** The fields read this object's buffers: index the document before the next call. */
    void add(JsonNode record, List<FieldValue> values, Language language, List<IndexableField> document) {
        long structure = 0;
        for (FieldValue value : values) {
            String field = value.field();
            boolean isTitle = field.equals(StandardField.TITLE.key());
            int fieldBit = fieldBits.bit(field);
            int codeSource = Codes.source(field);
            if (!value.value().isTextual() || (!isTitle && fieldBit == 0 && codeSource == 0)) {
                continue;
            }
            String plain = FieldBits.plainText(field, value.value().textValue());
            List<Token> tokens = Tokenizer.ofRecord(plain, language);
            List<MarkedForm> marked = MarkedForm.allOf(plain, tokens, language);
            if (layout.isPrivate().test(field)) {
                addWords(tokens, marked, privateText, position -> 1);
            } else if (isTitle) {
                addTitle(plain, tokens, marked);
                structure = TitleStructure.of(tokens, language);
            } else {
                if (fieldBit != 0) {
                    addWords(tokens, marked, text, position -> fieldBit);
                }
                if (codeSource != 0) {
                    Codes.add(plain, codeSource, codes);
                }
            }
        }
        document.add(new NumericDocValuesField(
                Fields.TITLE_STRUCTURE,
                isAmongAccessories(record, language) ? TitleStructure.asAccessory(structure) : structure));
        document.add(new NumericDocValuesField(Fields.TITLE_LENGTH, TitleStructure.length(structure)));
        attach(Fields.TITLE, title, WITH_PAYLOADS, document);
        attach(Fields.PREFIX, prefixes, PLAIN, document);
        attach(Fields.TEXT, text, WITH_PAYLOADS, document);
        attach(Fields.PRIVATE_TEXT, privateText, PLAIN, document);
        attach(Fields.CODE, codes, WITH_PAYLOADS, document);
    }

    private boolean isAmongAccessories(JsonNode record, Language language) {
        String field = StandardField.CATEGORIES.key();
        return !layout.isPrivate().test(field)
                && record.path(field)
                        .valueStream()
                        .anyMatch(path -> AccessoryCategories.holdsAccessories(
                                path.valueStream().map(JsonNode::asText).toList(), language));
    }

    private void addTitle(String plain, List<Token> tokens, List<MarkedForm> marked) {
        addWords(tokens, marked, title, TitleStructure::bit);
        Codes.addFromTitle(plain, tokens, codes);
        for (Token token : tokens) {
            addPrefixes("", token.spelled());
        }
        if (!tokens.isEmpty()) {
            addPrefixes(Fields.TITLE_START, tokens.getFirst().spelled());
        }
    }

    private void addPrefixes(String marker, String word) {
        for (int end = 1; end <= Math.min(word.length(), Fields.LONGEST_PREFIX); end++) {
            prefixes.add(marker.concat(word.substring(0, end)), 1);
        }
    }

    /**
     * Adds each token; a unit also as it was written; hyphenated words also joined, as {@code tshirt}; and the marked
     * forms. A token whose sign changes its meaning gets no position, so that {@code Streamly+} counts for a little less
     * than {@code Streamly} where no plus was typed.
     */
    private static void addWords(
            List<Token> tokens, List<MarkedForm> marked, PayloadStream terms, IntUnaryOperator bitOfPosition) {
        BitSet changed = new BitSet(0);
        for (MarkedForm form : marked) {
            int bits = bitOfPosition.applyAsInt(tokens.get(form.first()).position())
                    | bitOfPosition.applyAsInt(tokens.get(form.last()).position());
            terms.add(form.term(), bits);
            if (form.mark() == MarkedForm.Mark.TRAILING_PLUS) {
                terms.add("plus", bits);
            }
            if (form.mark() == MarkedForm.Mark.TRAILING_PLUS || form.mark() == MarkedForm.Mark.NEGATIVE) {
                changed.set(form.first());
            }
        }
        Token previous = null;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            int bit = bitOfPosition.applyAsInt(changed.get(i) ? TitleStructure.POSITIONS : token.position());
            terms.add(token.text(), bit);
            if (token.kind() == Token.Kind.UNIT
                    && Character.isLetter(token.spelled().charAt(0))) {
                terms.add(token.spelled(), bit);
            }
            if (previous != null
                    && previous.isWord()
                    && token.isWord()
                    && token.isGlued()
                    && token.end() - previous.start() <= LONGEST_JOINED) {
                terms.add(previous.text().concat(token.text()), bit | bitOfPosition.applyAsInt(previous.position()));
            }
            previous = token;
        }
    }

    private static void attach(String name, PayloadStream terms, FieldType type, List<IndexableField> document) {
        if (!terms.isEmpty()) {
            document.add(new Field(name, terms, type));
        }
    }

    private static FieldType type(IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        type.freeze();
        return type;
    }
}
