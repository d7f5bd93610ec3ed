package dev.aisle.engine.settings;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Normalizes a phrase, so that its spellings and inflections share one key. It stems each word, after applying the
 * shop's irregular words and stemming overrides. Immutable.
 */
public final class WordKeys {
    private final Language language;
    private final Map<String, String> baseForms = new HashMap<>();

    public WordKeys(Dictionaries dictionaries, Language language) {
        this.language = language;
        dictionaries.irregularWords().forEach(this::addBaseForm);
        dictionaries.stemmingOverrides().forEach(this::addBaseForm);
    }

    /** The words that have been given a base form. */
    public Set<String> listed() {
        return Collections.unmodifiableSet(baseForms.keySet());
    }

    public boolean isListed(String word) {
        return baseForms.containsKey(word);
    }

    /** The base form that the shop has given this word, or else the word itself. */
    public String baseForm(String word) {
        return baseForms.getOrDefault(word, word);
    }

    /** A dictionary's phrase, read as a query is. */
    public List<Token> tokens(String phrase) {
        return Tokenizer.ofQuery(PlainText.ofName(phrase), language);
    }

    public String of(List<Token> phrase) {
        StringJoiner key = new StringJoiner(" ");
        phrase.forEach(token -> key.add(of(token.text())));
        return key.toString();
    }

    /** The key of one folded word. A word that is its own base form is never stemmed. */
    public String of(String word) {
        String base = baseForm(word);
        return base.equals(baseForms.get(base)) ? '=' + base : language.stem(base);
    }

    private void addBaseForm(String word, String base) {
        baseForms.put(Tokenizer.lettersAndDigits(word), Tokenizer.lettersAndDigits(base));
    }
}
