package dev.aisle.engine.search.reformulate;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.PlainText;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.reply.Reformulations;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.search.execute.facet.ValueCounts;
import dev.aisle.engine.search.execute.filter.FilterRunner;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.rank.Hit;
import dev.aisle.engine.search.plan.words.Chunk;
import dev.aisle.engine.search.plan.words.QueryExpander;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.search.plan.words.WordQuery;
import dev.aisle.engine.search.suggest.SuggestContext;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** Recognizes a brand in a query, and finds the brands whose products are most like its own. For one thread. */
record RelatedBrands(SuggestContext context, MoreLikeThis moreLikeThis) {
    private static final String BRAND = StandardField.BRAND.key();
    private static final int MOST_BRANDS = 5;
    private static final int MOST_NAMES_COMPARED = 1000;
    private static final int LONGEST_NAME = 5;
    private static final int PRODUCTS_COMPARED = 100;

    /** Null if the query names no brand that the caller may see. */
    Reformulations.@Nullable Brands of(WordMatcher match, FixedBitSet domain) throws IOException {
        if (!context.fields().isVisible(BRAND) || context.budget().isSpent()) {
            return null;
        }
        ColumnReader column = context.search().reader().column(BRAND);
        JsonNode source = named(match, column);
        if (source == null) {
            return null;
        }
        var ofBrand = new Filter.OneOf(BRAND, List.of(source));
        FixedBitSet own = new FilterRunner(context.search())
                .meeting(ofBrand, context.search().visible());
        FixedBitSet examples = match.full(own);
        FixedBitSet others = domain.clone();
        others.andNot(own);
        String name = PlainText.ofName(source.asText());
        Set<String> nameWords = Tokenizer.ofQuery(name, context.language()).stream()
                .map(Token::text)
                .collect(Collectors.toSet());
        List<Hit> similar =
                moreLikeThis.like(match, examples.scanIsEmpty() ? own : examples, nameWords, others, PRODUCTS_COMPARED);
        return new Reformulations.Brands(name, brandsOf(similar, column));
    }

    /** The brand with the longest name that some of the query's chunks spell. */
    private @Nullable JsonNode named(WordMatcher match, ColumnReader column) throws IOException {
        Set<String> runs = runs(match.query().text().chunks());
        SearchedFields brand = SearchedFields.only(context.planning(), BRAND);
        WordQuery query = new QueryExpander(context.planning(), brand).expand(match.text(), false);
        FixedBitSet sharingAWord = context.shard().matcher().visible(query.anyOf(_ -> true));
        PrimitiveIterator.OfInt brands = ValueCounts.of(
                        column, sharingAWord, context.search().grouping())
                .commonestFirst();
        JsonNode named = null;
        int longest = 0;
        for (int i = 0; i < MOST_NAMES_COMPARED && brands.hasNext(); i++) {
            JsonNode name = column.spelling(brands.nextInt());
            String letters = Tokenizer.lettersAndDigits(PlainText.ofName(name.asText()));
            if (letters.length() > longest && runs.contains(letters)) {
                named = name;
                longest = letters.length();
            }
        }
        return named;
    }

    /** Ranks a brand by its most similar product, so that many distant products do not outweigh one close one. */
    private static List<String> brandsOf(List<Hit> products, ColumnReader column) throws IOException {
        Set<String> brands = new LinkedHashSet<>();
        for (int i = 0; i < products.size() && brands.size() < MOST_BRANDS; i++) {
            if (column.read(products.get(i).doc()) > 0) {
                brands.add(PlainText.ofName(column.spelling(column.value(0)).asText()));
            }
        }
        return List.copyOf(brands);
    }

    private static Set<String> runs(List<Chunk> chunks) {
        Set<String> runs = new HashSet<>();
        for (int first = 0; first < chunks.size(); first++) {
            StringBuilder run = new StringBuilder();
            for (Chunk chunk : chunks.subList(first, Math.min(chunks.size(), first + LONGEST_NAME))) {
                runs.add(run.append(Tokenizer.lettersAndDigits(chunk.text())).toString());
            }
        }
        return runs;
    }
}
