package dev.aisle.engine.search.plan.words;

import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Picks the words that say most about a text, by tf-idf, as Lucene's MoreLikeThis does. */
public final class Keywords {
    private static final int MOST = 16;

    private Keywords() {}

    /** Those that the catalog has, the rarest first; a word that the text repeats counts for more. */
    public static List<Token> of(String text, PlanningContext context) {
        WordForms forms = new WordForms(context);
        Map<String, List<Token>> uses = new LinkedHashMap<>();
        for (Token token :
                Tokenizer.ofQuery(PlainText.ofProse(text), context.index().language())) {
            if (token.kind() != Token.Kind.UNIT && !context.index().language().isStopWord(token.text())) {
                uses.computeIfAbsent(token.text(), _ -> new ArrayList<>()).add(token);
            }
        }
        Map<Token, Double> weights = new LinkedHashMap<>();
        uses.forEach((word, tokens) -> {
            int frequency = WordForms.frequency(forms.inflections(word));
            if (frequency > 0) {
                double rarity = Math.log1p((double) context.index().size() / frequency);
                weights.put(tokens.getFirst(), rarity * Math.sqrt(tokens.size()));
            }
        });
        return weights.entrySet().stream()
                .sorted(Map.Entry.<Token, Double>comparingByValue().reversed())
                .limit(MOST)
                .map(Map.Entry::getKey)
                .toList();
    }
}
