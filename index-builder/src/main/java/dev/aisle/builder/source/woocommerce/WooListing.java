package dev.aisle.builder.source.woocommerce;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.source.connector.ShopException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.IOConsumer;

/**
 * Reads every item of a paged list once, while the shop adds and deletes items. It holds a page and the ids. For one use.
 *
 * <p>The API pages only by position, so deleting an item that has been read moves an unread one onto a page that has been
 * read. The list is therefore asked for with the highest id first. A new item then pushes all others back, and the items
 * can have moved forward by no more than the total has fallen. So the listing steps back by that much. An old item that
 * leaves the trash between the same two requests as a deletion can still hide one, until the next pull.
 *
 * <p>If fewer items have come than the total, the listing begins again until it has enough, and refuses the list after
 * {@link #PASSES} passes.
 */
final class WooListing {
    static final int PAGE_SIZE = 100;
    private static final int PASSES = 3;

    private final WooApi api;
    private final String route;
    private final Map<String, String> query;
    private final Set<Long> seen = new HashSet<>();

    /** What the last page said, or -1 if the shop does not tell. */
    private long total = -1;

    WooListing(WooApi api, String route, Map<String, String> query) {
        this.api = api;
        this.route = route;
        this.query = new HashMap<>(query);
        this.query.putAll(Map.of("orderby", "id", "order", "desc", "per_page", Integer.toString(PAGE_SIZE)));
    }

    /** The value of {@code include} for these ids. */
    static String include(Collection<Long> ids) {
        return ids.stream().map(String::valueOf).collect(joining(","));
    }

    /** All the items of a short list, or none if the shop has no such route. */
    List<JsonNode> ifPresent() throws IOException {
        var items = new ArrayList<JsonNode>();
        read(true, items::addAll);
        return items;
    }

    List<JsonNode> all() throws IOException {
        var items = new ArrayList<JsonNode>();
        forEachPage(items::addAll);
        return items;
    }

    /** Gives {@code sink} the items of each page that no earlier page had. */
    void forEachPage(IOConsumer<List<JsonNode>> sink) throws IOException {
        read(false, sink);
    }

    private void read(boolean mayBeAbsent, IOConsumer<List<JsonNode>> sink) throws IOException {
        for (int pass = 1; pass <= PASSES; pass++) {
            walk(mayBeAbsent && pass == 1, pass > 1, sink);
            if (seen.size() >= total) {
                return;
            }
        }
        throw new ShopException(
                "%s counts %d items in %s, but its pages hold only %d; look for a cache or a plugin that changes the REST API's lists"
                        .formatted(api.shop().url(), total, route, seen.size()));
    }

    private void walk(boolean mayBeAbsent, boolean endsWhenEnough, IOConsumer<List<JsonNode>> sink) throws IOException {
        List<Long> before = List.of();
        int size = 0;
        for (long page = 1; ; ) {
            query.put("page", Long.toString(page));
            WooReply reply = api.get(route, query);
            if ((page == 1 && mayBeAbsent && reply.status() == 404)
                    || reply.code().endsWith("invalid_page_number")) {
                return;
            }
            List<JsonNode> items = reply.items();
            List<Long> ids = items.stream().map(WooLines::id).toList();
            long earlier = total;
            total = reply.number("X-WP-Total");
            if (!ids.isEmpty() && ids.equals(before) && total <= earlier) {
                requireEnd(ids.size());
                return;
            }
            before = ids;
            size = Math.max(size, items.size());
            sink.accept(
                    items.stream().filter(item -> seen.add(WooLines.id(item))).toList());
            if (page > 1 && total >= 0 && total < earlier) {
                page = Math.max(1, page - Math.ceilDiv(earlier - total, size));
                before = List.of();
            } else if (items.isEmpty()
                    || isLast(reply, page, items.size(), size)
                    || (endsWhenEnough && seen.size() >= total)) {
                return;
            } else {
                page++;
            }
        }
    }

    /** A host may allow fewer items a page than were asked for, and a proxy may remove the headers. */
    private boolean isLast(WooReply reply, long page, int items, int size) {
        long pages = reply.number("X-WP-TotalPages");
        if (pages >= 0) {
            return page >= pages;
        }
        return total >= 0 ? page * size >= total : items < size;
    }

    /** The same page came twice. That is sound only from a shop that tells no total, and has less than a page. */
    private void requireEnd(int items) throws ShopException {
        if (total >= 0 || items >= PAGE_SIZE) {
            throw new ShopException(
                    "%s answers each page of %s with the same items; exclude the REST API from its cache"
                            .formatted(api.shop().url(), route));
        }
    }
}
