package dev.aisle.builder.source.connector;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One product, as the shop had it at some moment.
 *
 * @param id the platform's own
 * @param modified that moment, by the shop's clock, or null if the shop does not tell it
 * @param key its {@code product_group_id}, or else its {@code product_id}. Null if a deletion does not tell it
 * @param feed the whole product, in the format that a pull writes. Empty if it is deleted, and then a record whose id is
 *     the key goes too
 */
@SuppressWarnings("ArrayRecordComponent")
public record ShopProduct(
        String id, @Nullable Instant modified, @Nullable String key, byte[] feed) {
    public static ShopProduct deleted(String id, @Nullable Instant modified, @Nullable String key) {
        return new ShopProduct(id, modified, key, new byte[0]);
    }

    public boolean isDeleted() {
        return feed.length == 0;
    }
}
