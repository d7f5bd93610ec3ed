package dev.aisle.engine.search.plan.words;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.IndexStatistics;
import dev.aisle.engine.index.LruCache;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The catalog's own names of brands, colours, materials and kinds of product, as one caller may see them. */
public final class CatalogNames {
    private static final List<StandardField> QUALITIES =
            List.of(StandardField.COLOR, StandardField.BRAND, StandardField.MATERIAL);
    private static final List<StandardField> KINDS = List.of(StandardField.CATEGORIES, StandardField.TYPE);
    private static final Set<MatchType> OTHER_NAMES =
            EnumSet.of(MatchType.JOINED, MatchType.SYNONYM, MatchType.HYPONYM, MatchType.MISSPELLING);
    private static final Pattern BETWEEN_KINDS = Pattern.compile("[,&/+]| (?:and|und|et|en|och|og|ja|y|e|i|и) ");

    private record NamesKey(StandardField field) implements LruCache.Key<Set<String>> {}

    private record KindsKey(StandardField field) implements LruCache.Key<Map<String, List<JsonNode>>> {}

    private CatalogNames() {}

    /** The field in which a text is a whole value, apart from case and signs. Null if there is none. */
    public static @Nullable StandardField fieldOf(PlanningContext context, String text) throws IOException {
        IndexStatistics index = context.index();
        for (StandardField field : QUALITIES) {
            if (context.fields().isVisible(field.key()) && index.schema().hasText(field.key())) {
                Set<String> names = index.dictionaries()
                        .get(
                                new NamesKey(field),
                                () -> index.values(field.key()).stream()
                                        .map(value -> Tokenizer.lettersAndDigits(value.asText()))
                                        .collect(Collectors.toSet()));
                if (names.contains(Tokenizer.lettersAndDigits(text))) {
                    return field;
                }
            }
        }
        return null;
    }

    /** Whether the shop has a category or a type for a word of a query. */
    public static boolean isKind(PlanningContext context, WordQuery query, int noun) throws IOException {
        return !kindsOf(context.index(), query, noun).isEmpty();
    }

    /**
     * The categories and types that a word of a query, or another name for it, is the head of. For {@code laptop} they are
     * {@code Laptops}, {@code Gaming Laptops} and {@code Laptops & Tablets}, but not {@code Laptop Bags}.
     */
    public static List<IndexTerms.Values> kindsOf(IndexStatistics index, WordQuery query, int noun) throws IOException {
        List<IndexTerms.Values> kinds = new ArrayList<>();
        for (StandardField field : KINDS) {
            if (index.schema().hasText(field.key())
                    && query.fields().includes(field.key())
                    && !index.layout().isPrivate().test(field.key())) {
                List<JsonNode> values = new ArrayList<>();
                for (String name : namesOf(query, noun)) {
                    values.addAll(kindsCalled(index, field, name));
                }
                if (!values.isEmpty()) {
                    kinds.add(new IndexTerms.Values(field.key(), values));
                }
            }
        }
        return kinds;
    }

    /** The noun as typed, or joined to the word before it as in {@code t-shirt}, and its synonyms. */
    private static Set<String> namesOf(WordQuery query, int noun) {
        Set<String> names = new LinkedHashSet<>();
        if (!query.tokens().get(noun).isGlued()) {
            names.add(query.tokens().get(noun).text());
        }
        for (TermExpansion expansion : query.expansions()) {
            if (expansion.standsFor(noun) && expansion.span() == 1 && OTHER_NAMES.contains(expansion.type())) {
                names.add(expansion.spellings().getLast());
            }
        }
        return names;
    }

    private static List<JsonNode> kindsCalled(IndexStatistics index, StandardField field, String noun)
            throws IOException {
        Map<String, List<JsonNode>> byNoun = index.dictionaries().get(new KindsKey(field), () -> {
            Map<String, List<JsonNode>> kinds = new HashMap<>();
            for (JsonNode name : index.values(field.key())) {
                for (String part :
                        BETWEEN_KINDS.split(PlainText.ofName(name.asText()).toLowerCase(Locale.ROOT), -1)) {
                    kinds.computeIfAbsent(headOf(part, index.language()), _ -> new ArrayList<>())
                            .add(name);
                }
            }
            return kinds;
        });
        return byNoun.getOrDefault(index.language().stem(noun), List.of());
    }

    /** A hyphenated noun is one word, so {@code T-Shirts} are no shirts. */
    private static String headOf(String name, Language language) {
        List<Token> tokens = Tokenizer.ofQuery(name, language);
        int head = TitleStructure.headBit(TitleStructure.of(tokens, language));
        for (List<Token> chunk : Token.chunks(tokens)) {
            if (chunk.stream().anyMatch(token -> TitleStructure.bit(token.position()) == head)) {
                return language.stem(chunk.stream().map(Token::text).collect(Collectors.joining()));
            }
        }
        return "";
    }
}
