package dev.aisle.engine.search.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.reply.Highlight;
import dev.aisle.engine.reply.Highlighter;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.view.TimeBudget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Highlights the words of one tier's query, in the fields that the request searched. Once the time is spent, texts come unmarked. For one thread. */
final class MatchHighlighter implements Highlighter {
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32}+;");
    private static final Pattern TAG_OR_ENTITY = Pattern.compile("<[A-Za-z/!][^<>]*+>|" + ENTITY);

    private final WordQuery query;
    private final PrivateFields hidden;
    private final TimeBudget budget;
    private final Map<String, Boolean> searched = new HashMap<>();
    private @Nullable TermLocator locator;

    MatchHighlighter(WordQuery query, PrivateFields hidden, TimeBudget budget) {
        this.budget = budget;
        this.query = query;
        this.hidden = hidden;
    }

    @Override
    public Highlight inPlain(String field, JsonNode value) {
        String stored = value.asText();
        String plain = FieldBits.plainText(field, stored);
        String text = plain.isEmpty() && !stored.contains("<") ? stored : plain;
        return !budget.isSpent() && isSearched(field, value) ? find(text, text) : Highlight.unmarked(text);
    }

    @Override
    public Highlight inStored(String field, JsonNode value) {
        String text = value.asText();
        if (!isSearched(field, value) || FieldBits.isAddress(text) || budget.isSpent()) {
            return Highlight.unmarked(text);
        }
        if (text.indexOf('<') < 0 && text.indexOf('&') < 0) {
            return find(text, text);
        }
        Matcher markup = (FieldBits.isProse(field) ? TAG_OR_ENTITY : ENTITY).matcher(text);
        return find(text, markup.replaceAll(found -> " ".repeat(found.end() - found.start())));
    }

    boolean isSearched(String field, JsonNode value) {
        return value.isTextual()
                && !query.expansions().isEmpty()
                && searched.computeIfAbsent(field, _ -> query.fields().includes(field) && !hidden.covers(field));
    }

    /** {@code readable} is the text with spaces in place of what holds no words. */
    private Highlight find(String text, String readable) {
        if (locator == null) {
            locator = new TermLocator(query);
        }
        BitSet marked = new BitSet(0);
        int found = locator.find(readable, marked);
        if (marked.isEmpty()) {
            return new Highlight(text, marked, List.of(), false);
        }
        return new Highlight(text, marked, query.text().chunksWith(found), locator.areAllRequired(found));
    }
}
