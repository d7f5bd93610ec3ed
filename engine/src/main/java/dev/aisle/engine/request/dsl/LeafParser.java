package dev.aisle.engine.request.dsl;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the values and ranges of a filter, and makes the condition that each sets on its field. */
final class LeafParser {
    private static final String TITLE = "title";
    private static final Set<String> TEXT_FIELDS = Set.of(Filter.FULL_TEXT, TITLE, "description");
    private static final Pattern ESCAPE = Pattern.compile("\\\\.", Pattern.DOTALL);
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d.].*");

    private final FilterScanner in;

    LeafParser(FilterScanner in) {
        this.in = in;
    }

    Filter value(@Nullable String field, FilterScanner.Term term) {
        if (in.sees("~")) {
            throw in.fault(
                    "fuzzy and proximity matches are not supported; write \\~ for the sign itself", in.position());
        }
        if (term.isStar()) {
            return field == null || field.equals("*") || field.equals(Filter.FULL_TEXT)
                    ? Filter.everything()
                    : new Filter.Exists(field);
        }
        if (field == null) {
            throw in.fault(
                    "this value has no field; write field:value, quote a value that holds spaces, and write AND, OR and NOT in capitals",
                    term.start());
        }
        char first = in.charAt(term.start());
        if (first == '/' && term.text().length() > 1 && term.text().endsWith("/")) {
            throw in.fault("regular expressions are not supported; use * and ?, or quote the value", term.start());
        }
        if (first == '-' && !NEGATIVE.matcher(term.text()).matches()) {
            throw in.fault("put the minus before the field's name, or quote the value", term.start());
        }
        String unescaped = ESCAPE.matcher(term.pattern()).replaceAll("_");
        if (TEXT_FIELDS.contains(field)) {
            return words(field, term, unescaped.indexOf('*'), unescaped.length());
        }
        if (unescaped.contains("*") || unescaped.contains("?")) {
            return new Filter.Like(field, term.pattern());
        }
        return Filter.equalTo(field, term.text());
    }

    Filter range(@Nullable String field) {
        int start = in.position();
        if (field == null || field.equals(Filter.FULL_TEXT)) {
            throw in.fault("a range needs a field, as in rating:[4 TO *]", start);
        }
        boolean includesFrom = !in.take("{") && in.take("[");
        JsonNode from = bound();
        if (!in.takeWord("TO") && !in.takeWord("to")) {
            throw in.fault("expected TO, as in [10 TO 20]", in.position());
        }
        JsonNode to = bound();
        boolean includesTo = in.take("]");
        if (!includesTo && !in.take("}")) {
            throw in.fault("expected ] or } to end the range", in.position());
        }
        return from == null && to == null
                ? new Filter.Exists(field)
                : new Filter.Range(field, new Filter.Bound(from, includesFrom), new Filter.Bound(to, includesTo));
    }

    private @Nullable JsonNode bound() {
        FilterScanner.Term term = in.term("", "a value or *");
        return term.isStar() ? null : TextNode.valueOf(term.text());
    }

    /** A condition on a text field. Only the title is also indexed as one value, so only it takes any wildcard. */
    private Filter words(String field, FilterScanner.Term term, int firstStar, int length) {
        if (firstStar < 0) {
            return new Filter.Words(field, term.text(), term.quoted());
        }
        if (firstStar == length - 1) {
            return new Filter.WordStart(field, term.text().substring(0, firstStar));
        }
        if (!field.equals(TITLE)) {
            throw in.fault("in " + field + ", * can only end a word", term.start());
        }
        return new Filter.Like(field, term.pattern());
    }
}
