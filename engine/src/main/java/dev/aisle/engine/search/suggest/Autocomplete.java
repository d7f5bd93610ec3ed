package dev.aisle.engine.search.suggest;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.plan.words.SearchedFields;
import dev.aisle.engine.settings.Campaign;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Answers completion requests for one catalog. It caches the words of each completed field. Thread-safe. */
public final class Autocomplete {
    private static final String TITLE = "title";
    private static final String QUERIES = "queries";
    private static final String HISTORICAL_QUERIES = "historical_queries";

    private final Map<String, ValueWords> wordsByField = new ConcurrentHashMap<>();

    /** {@code campaigns} gives those of the input, as typed and as corrected. */
    public CompletionReply complete(
            SuggestContext context, CompletionRequest request, Function<List<String>, List<Campaign>> campaigns)
            throws IOException {
        context.fields().requireReturnable(request.fl(), "fl");
        for (String field : request.fields()) {
            if (!field.equals(QUERIES) && !field.equals(HISTORICAL_QUERIES)) {
                context.fields().requireVisible(context.fields().resolve(field), "completion_fields");
            }
        }
        boolean isBlank = request.rows() == 0 || request.q().isBlank();
        TitleCompleter titles =
                isBlank || !request.fields().contains(TITLE) ? null : new TitleCompleter(context, request);
        List<String> queries = titles == null ? List.of(request.q()) : List.of(request.q(), titles.corrected());
        CompletionScope scope = CompletionScope.of(context, request, campaigns.apply(queries));
        Map<String, List<Completion>> completions = new LinkedHashMap<>();
        for (String field : new LinkedHashSet<>(request.fields())) {
            boolean isIdle =
                    isBlank || (!completions.isEmpty() && context.budget().isSpent());
            completions.put(
                    field,
                    isIdle
                            ? List.of()
                            : complete(context, request, context.fields().resolve(field), scope, titles));
        }
        return new CompletionReply(completions, context.budget().ranOut());
    }

    private List<Completion> complete(
            SuggestContext context,
            CompletionRequest request,
            String field,
            CompletionScope scope,
            @Nullable TitleCompleter titles)
            throws IOException {
        return switch (field) {
            case TITLE -> Objects.requireNonNull(titles).complete(scope);
            case QUERIES -> CatalogQueries.complete(context, request, scope);
            case HISTORICAL_QUERIES ->
                new PastQueries(context, SearchedFields.all(context.planning()), scope.all()).complete(request);
            default -> new ValueCompleter(context, request, field, words(context.catalog(), field)).complete(scope);
        };
    }

    private ValueWords words(Catalog catalog, String field) {
        return wordsByField.computeIfAbsent(field, _ -> {
            try {
                return new ValueWords(catalog, field);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }
}
