package dev.aisle.functions.search;

import static dev.aisle.engine.input.ValueType.STRING;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.input.ValueType;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.Refusals;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.serving.ServedMappings;
import dev.aisle.functions.serving.UnavailableException;
import dev.aisle.store.installation.MappingTable;
import dev.aisle.store.publication.IndexName;
import java.util.List;
import java.util.Optional;

/** Reads which index a request is for. Thread-safe. */
public final class IndexChoice {
    public static final Property<String> ENGINE_ID =
            Property.of("engine_id", STRING, IndexName.DEFAULT.value(), "The index's name.");
    public static final Property<String> SOURCE =
            Property.of("source", STRING, "The kind of thing sought, for the index mappings.");
    public static final Property<String> STORE = Property.of("store", STRING, "A store, for the index mappings.");
    public static final Property<String> LOCALE = Property.of("locale", STRING, "A locale, for the index mappings.");
    public static final List<Property<String>> PROPERTIES = List.of(ENGINE_ID, SOURCE, STORE, LOCALE);

    private final ServedMappings mappings;

    public IndexChoice(ServedMappings mappings) {
        this.mappings = mappings;
    }

    /**
     * Removes the properties that choose the index, which the engine does not know, and returns its name. A store or a
     * locale that has no mapping gets the default index. A source that has none is refused, since whoever asks for
     * documents has no use for products.
     *
     * @param credential if it is absent or limited to some indexes, an unmapped source is refused in the same words as
     * a forbidden one, so that the reply does not tell which sources exist
     */
    public String take(RequestBuilder request, Credential credential) {
        String source = take(request, SOURCE);
        String store = take(request, STORE);
        String locale = take(request, LOCALE);
        boolean isMapped = !request.has(ENGINE_ID) && !(source.isBlank() && store.isBlank() && locale.isBlank());
        String named = take(request, ENGINE_ID);
        if (!isMapped) {
            return named;
        }
        Optional<IndexName> mapped = mappings().find(source, store, locale);
        if (mapped.isEmpty() && !source.isBlank()) {
            if (credential.scope().limitsIndexes()) {
                throw Refusals.otherIndex(ENGINE_ID.name());
            }
            throw credential.isAbsent() ? Refusals.keyNeeded() : unmapped(source, store, locale);
        }
        return mapped.orElse(IndexName.DEFAULT).value();
    }

    MappingTable mappings() {
        try {
            return mappings.table();
        } catch (UnavailableException _) {
            // The cause names the bucket, and the check that failed has logged it.
            throw ApiError.UNAVAILABLE.of(
                    "store", "the index mappings cannot be read; try again shortly, and see the log for the cause");
        }
    }

    private static ApiException unmapped(String source, String store, String locale) {
        return ApiError.NOT_FOUND.of(
                "source",
                "no index is mapped to " + Json.quote(source)
                        + (store.isBlank() ? "" : " in store " + Json.quote(store))
                        + (locale.isBlank() ? "" : " for locale " + Json.quote(locale))
                        + "; add a mapping with PUT /v1/index-mappings, or name the index as engine_id");
    }

    private static String take(RequestBuilder request, Property<String> property) {
        return request.take(List.of(property)).build(ValueType.object(in -> in.get(property)));
    }
}
