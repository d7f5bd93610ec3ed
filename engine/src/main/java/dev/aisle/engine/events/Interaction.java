package dev.aisle.engine.events;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a shopper did.
 *
 * @param query the {@linkplain QueryText#normalize normalized} keywords of the search that it is or came from, or empty
 * @param total the hits of that search, or -1
 * @param position the product's place among those hits, from 1, or 0. For an impression, that of its first product
 * @param context the {@link Traits} of the visit
 * @param searchId the {@link Digest} of the id of that search, or 0
 * @param revenue what a checkout came to, in the shop's currency, or 0
 */
public record Interaction(
        Action action,
        List<String> productIds,
        @Nullable Instant time,
        String query,
        int total,
        int position,
        List<Long> context,
        long searchId,
        double revenue) {
    private static final double MOST_REVENUE = 1e12;
    private static final int MOST_PRODUCTS = 1000;
    private static final int LONGEST_TEXT = 512;

    /** One that names no search by its id, and has no revenue. */
    public Interaction(
            Action action,
            List<String> productIds,
            @Nullable Instant time,
            String query,
            int total,
            int position,
            List<Long> context) {
        this(action, productIds, time, query, total, position, context, 0, 0);
    }

    /** Reads an object. Members that it does not know are allowed, and not kept. */
    public static Interaction read(Input in) {
        in.allowOthers();
        Input type = in.get("type").required();
        if (type.node().isTextual() && type.text(LONGEST_TEXT).isBlank()) {
            type.fault("must be a word such as click");
        }
        Input search = in.get("search");
        search.object(Input::allowOthers);
        Input position = in.get("position").isPresent() ? in.get("position") : search.get("position");
        JsonNode context = in.node().hasNonNull("custom_context")
                ? in.node().path("custom_context")
                : in.node().at("/context/custom_context");
        Action action = Action.named(type.string("").strip());
        return new Interaction(
                action,
                productIds(in),
                time(in.get("timestamp")),
                QueryText.normalize(search.get("keywords").text(LONGEST_TEXT)),
                search.get("total").integer(-1, 0, Integer.MAX_VALUE),
                position.integer(0, 0, 1_000_000),
                Traits.ofContext(context),
                searchId(in.node()),
                action == Action.CHECKOUT ? revenue(in.node()) : 0);
    }

    public Interaction at(@Nullable Instant newTime) {
        return new Interaction(action, productIds, newTime, query, total, position, context, searchId, revenue);
    }

    /** Release 0.1.0 accepted any value here and in {@code revenue}, so one that cannot be used is no fault. */
    private static long searchId(JsonNode event) {
        String id = event.path("search_id").asText(event.at("/search/id").asText(""));
        return id.isEmpty() ? 0 : Digest.of(id);
    }

    private static double revenue(JsonNode event) {
        double revenue = event.path("revenue").asDouble();
        return revenue > 0 && revenue <= MOST_REVENUE ? revenue : 0;
    }

    private static List<String> productIds(Input in) {
        var ids = new ArrayList<>(in.get("product_ids").list(MOST_PRODUCTS, Interaction::id));
        if (ids.isEmpty() && in.get("product_id").isPresent()) {
            ids.add(id(in.get("product_id")));
        }
        ids.addAll(in.get("product_group_ids").list(MOST_PRODUCTS, Interaction::id));
        return List.copyOf(ids);
    }

    private static @Nullable Instant time(Input in) {
        if (!in.isPresent() || (in.node().isTextual() && in.node().asText().isEmpty())) {
            return null;
        }
        Optional<Instant> time = EventTime.parse(in.node().asText());
        if (time.isEmpty()) {
            in.fault(Json.quote(in.node())
                    + " is neither an ISO 8601 time such as 2026-01-31T09:00:00Z nor a Unix time");
        }
        return time.orElse(null);
    }

    private static String id(Input in) {
        return in.node().isIntegralNumber() ? in.id() : in.text(LONGEST_TEXT);
    }
}
