package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.lexicon.Lexicon;
import dev.aisle.engine.index.lexicon.LexiconWriter;
import dev.aisle.engine.index.lexicon.Word;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SegmentReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;

/** Derives a segment's lexicon from its terms. It is a sidecar file, which lives as long as the segment. */
final class SegmentLexicons {
    private static final List<String> WORD_FIELDS = List.of(Fields.TITLE, Fields.TEXT, Fields.PRIVATE_TEXT);

    private SegmentLexicons() {}

    static Lexicon open(Path folder, SegmentReader segment) throws IOException {
        return Lexicon.open(
                folder.resolve(fileName(segment)), segment.getSegmentInfo().info.getId());
    }

    /** The variants in each language that the segment holds. */
    static Map<Language, FixedBitSet> variantsByLanguage(IndexReader segment, IndexLayout layout) throws IOException {
        Map<Language, FixedBitSet> variants = new EnumMap<>(Language.class);
        FixedBitSet unnamed = new FixedBitSet(segment.maxDoc());
        unnamed.set(0, segment.maxDoc());
        String field = StandardField.LANGUAGE.key();
        TermsEnum terms = terms(segment, Fields.VALUE);
        BytesRef first = ValueTerms.firstText(field);
        BytesRef term = terms.seekCeil(first) == TermsEnum.SeekStatus.END ? null : terms.term();
        for (; term != null && StringHelper.startsWith(term, first); term = terms.next()) {
            Language language = layout.languageOf(term.utf8ToString().substring(first.length));
            FixedBitSet named = variants.computeIfAbsent(language, _ -> new FixedBitSet(segment.maxDoc()));
            named.or(terms.postings(null, PostingsEnum.NONE));
            unnamed.andNot(named);
        }
        if (!unnamed.scanIsEmpty()) {
            variants.computeIfAbsent(layout.language(), _ -> unnamed).or(unnamed);
        }
        return variants;
    }

    static String fileName(SegmentReader segment) {
        return "lexicon" + segment.getSegmentName();
    }

    /** The lexicon of a segment, or of the one that several without deletions are being merged into. */
    static LexiconWriter gather(IndexReader segment, IndexLayout layout) throws IOException {
        Map<Language, FixedBitSet> languages = variantsByLanguage(segment, layout);
        Map<BytesRef, Word> words = new TreeMap<>();
        Map<String, Set<Language>> usedIn = new HashMap<>();
        for (String field : WORD_FIELDS) {
            TermsEnum terms = terms(segment, field);
            for (BytesRef term = terms.next(); term != null; term = terms.next()) {
                int count = terms.docFreq();
                BytesRef bytes = BytesRef.deepCopyOf(term);
                Word word = new Word(
                        term.utf8ToString(),
                        field.equals(Fields.TITLE) ? count : 0,
                        field.equals(Fields.TEXT) ? count : 0,
                        field.equals(Fields.PRIVATE_TEXT) ? count : 0);
                words.merge(bytes, word, Word::plus);
                if (languages.size() > 1) {
                    addLanguages(
                            terms, languages, usedIn.computeIfAbsent(word.text(), _ -> EnumSet.noneOf(Language.class)));
                }
            }
        }
        return new LexiconWriter(List.copyOf(words.values()), text -> usedIn.getOrDefault(text, languages.keySet()));
    }

    private static TermsEnum terms(IndexReader reader, String field) throws IOException {
        Terms terms = MultiTerms.getTerms(reader, field);
        return terms == null ? TermsEnum.EMPTY : terms.iterator();
    }

    private static void addLanguages(TermsEnum term, Map<Language, FixedBitSet> languages, Set<Language> found)
            throws IOException {
        PostingsEnum postings = term.postings(null, PostingsEnum.NONE);
        while (found.size() < languages.size() && postings.nextDoc() != NO_MORE_DOCS) {
            languages.forEach((language, variants) -> {
                if (variants.get(postings.docID())) {
                    found.add(language);
                }
            });
        }
    }
}
