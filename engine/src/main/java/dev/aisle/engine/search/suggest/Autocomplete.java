package dev.aisle.engine.search.suggest;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Answers completion requests for one catalog. It keeps the words of each field that has been completed. Thread-safe. */
public final class Autocomplete {
    private static final String QUERIES = "queries";
    private static final String HISTORICAL_QUERIES = "historical_queries";

    private final Map<String, ValueWords> wordsByField = new ConcurrentHashMap<>();

    public CompletionReply complete(View view, CompletionRequest request, List<Campaign> campaigns) throws IOException {
        view.fields().requireReturnable(request.fl(), "fl");
        for (String field : request.fields()) {
            if (!field.equals(QUERIES) && !field.equals(HISTORICAL_QUERIES)) {
                view.fields().requireVisible(view.fields().resolve(field), "completion_fields");
            }
        }
        Candidates candidates = Candidates.of(view, request, campaigns);
        Map<String, List<Completion>> completions = new LinkedHashMap<>();
        for (String field : new LinkedHashSet<>(request.fields())) {
            boolean isIdle = request.rows() == 0
                    || request.q().isBlank()
                    || (!completions.isEmpty() && view.budget().isSpent());
            completions.put(
                    field,
                    isIdle ? List.of() : complete(view, request, view.fields().resolve(field), candidates));
        }
        return new CompletionReply(completions, view.budget().ranOut());
    }

    private List<Completion> complete(View view, CompletionRequest request, String field, Candidates candidates)
            throws IOException {
        return switch (field) {
            case "title" -> new TitleCompleter(view, request).complete(candidates);
            case QUERIES -> new QueryCompleter(view, request).complete(candidates);
            case HISTORICAL_QUERIES ->
                new PastQueries(view, SearchedFields.all(view), candidates.all()).complete(request);
            default -> new ValueCompleter(view, request, field, words(view.catalog(), field)).complete(candidates);
        };
    }

    private ValueWords words(Catalog catalog, String field) {
        return wordsByField.computeIfAbsent(field, _ -> {
            try {
                return ValueWords.of(catalog, field);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        });
    }
}
