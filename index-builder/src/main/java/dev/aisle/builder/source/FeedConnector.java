package dev.aisle.builder.source;

import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Pull;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopReply;
import dev.aisle.builder.source.connector.ShopRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import org.apache.hc.client5.http.utils.DateUtils;

/** Fetches a feed from an address, with a conditional request if it has been fetched before. */
record FeedConnector(Shop shop) implements Connector {
    private static final String ETAG = "If-None-Match";
    private static final String MODIFIED = "If-Modified-Since";

    @Override
    public Pull.Result pull(Pull pull) throws IOException {
        Map<String, String> conditions = pull.memo();
        ShopRequest request = ShopRequest.get(shop.url()).withBasicAuthentication(shop.credentials());
        for (var condition : conditions.entrySet()) {
            request = request.withHeader(condition.getKey(), condition.getValue());
        }
        ShopReply reply = shop.client().download(request, pull.file());
        if (reply.status() == 304 && !conditions.isEmpty()) {
            return Pull.Result.NOT_MODIFIED;
        }
        reply.requireSuccess();
        conditions.clear();
        if (!reply.header("ETag").isEmpty()) conditions.put(ETAG, reply.header("ETag"));
        if (hasSettledDate(reply)) conditions.put(MODIFIED, reply.header("Last-Modified"));
        return Pull.Result.WRITTEN;
    }

    /** A file that was changed in the second of the reply may change again within it, and keep its date. */
    private static boolean hasSettledDate(ShopReply reply) {
        Instant modified = DateUtils.parseStandardDate(reply.header("Last-Modified"));
        Instant answered = DateUtils.parseStandardDate(reply.header("Date"));
        return modified != null && (answered == null || modified.isBefore(answered));
    }
}
