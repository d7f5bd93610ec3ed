package dev.aisle.functions.dialect.algolia;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.reply.Highlight;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Cuts texts down to the words around their matches.
 *
 * @param lengths how many words each attribute gets; the first entry that covers it counts
 */
record Snippets(AttributeSelection attributes, List<Length> lengths, String ellipsis) {
    private static final int DEFAULT_WORDS = 10;
    private static final int LONGEST_ELLIPSIS = 200;
    private static final Pattern SIZED = Pattern.compile("(.*):(\\d{1,6})");

    /** In Chinese and Japanese, which have no spaces, each character counts as a word. */
    private static final Pattern WORD = Pattern.compile("[\\u3040-\\u9fff]|[^\\s\\u3040-\\u9fff]++");

    /** How many words these attributes' snippets have. */
    record Length(FieldPatterns attributes, int words) {}

    static Snippets read(List<String> entries, Input ellipsis) {
        List<String> names = new ArrayList<>();
        List<Length> lengths = new ArrayList<>();
        for (String entry : entries) {
            Matcher sized = SIZED.matcher(entry);
            String name = sized.matches() ? sized.group(1) : entry;
            int words = name.equals(entry) ? DEFAULT_WORDS : Math.max(1, Integer.parseInt(sized.group(2)));
            names.add(name);
            lengths.add(name.equals("*") ? lengths.size() : 0, new Length(new FieldPatterns(List.of(name)), words));
        }
        return new Snippets(
                AttributeSelection.of(names), lengths, ellipsis.isPresent() ? ellipsis.text(LONGEST_ELLIPSIS) : "…");
    }

    String cut(String attribute, Highlight highlight, HighlightTags tags) {
        String text = highlight.text();
        int length = lengthOf(attribute);
        // Without a match the snippet is the opening, and one further word shows whether the text goes on.
        List<MatchResult> words = WORD.matcher(text)
                .results()
                .limit(highlight.marked().isEmpty() ? length + 1 : Long.MAX_VALUE)
                .toList();
        if (words.size() <= length) {
            return tags.around(text, highlight.marked());
        }
        int first = firstWord(words, highlight.marked(), length);
        int start = words.get(first).start();
        int end = words.get(first + length - 1).end();
        String kept = tags.around(text.substring(start, end), highlight.marked().get(start, end));
        if (ellipsis.isEmpty()) {
            return kept;
        }
        return (first > 0 ? ellipsis + ' ' : "") + kept + (first + length < words.size() ? ' ' + ellipsis : "");
    }

    private int lengthOf(String attribute) {
        for (Length length : lengths) {
            if (length.attributes().covers(attribute)) {
                return length.words();
            }
        }
        return DEFAULT_WORDS;
    }

    /** Slides a window of {@code length} words to where it holds the most matches, and centers it on them. */
    private static int firstWord(List<MatchResult> words, BitSet marked, int length) {
        int[] matches = IntStream.range(0, words.size())
                .filter(word -> !marked.get(
                                words.get(word).start(), words.get(word).end())
                        .isEmpty())
                .toArray();
        int first = 0;
        int most = 0;
        int from = 0;
        for (int to = 0; to < matches.length; to++) {
            while (matches[to] - matches[from] >= length) {
                from++;
            }
            if (to - from + 1 > most) {
                most = to - from + 1;
                first = matches[from] - Math.ceilDiv(length - 1 - (matches[to] - matches[from]), 2);
            }
        }
        return Math.clamp(first, 0, words.size() - length);
    }
}
