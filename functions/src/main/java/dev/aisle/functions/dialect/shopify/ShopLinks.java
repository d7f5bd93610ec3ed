package dev.aisle.functions.dialect.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.Digest;
import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Gives records the ids, handles and addresses that they would have in a Shopify shop.
 *
 * @param root the locale's folder, or empty
 */
record ShopLinks(String root) {
    /** JavaScript holds whole numbers of up to 53 bits, which any of 15 digits is. */
    private static final int SAFE_BITS = 53;

    private static final int SAFE_DIGITS = 15;
    private static final Pattern HANDLE = Pattern.compile("/(?:products|pages|blogs/[^/]++)/([^/?#]++)");
    private static final Pattern UNWRITTEN = Pattern.compile("['’\\u0300-\\u036f]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** The id itself if it is a number, and otherwise one that is the same for it each time. */
    static long number(String id) {
        return isNumber(id) ? Long.parseLong(id) : Digest.of(id) >>> (Long.SIZE - SAFE_BITS);
    }

    static boolean isNumber(String id) {
        return !id.isEmpty()
                && id.length() <= SAFE_DIGITS
                && id.charAt(0) != '0'
                && id.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The id that a record's variants share. */
    static String productId(JsonNode record) {
        return record.path("product_group_id").asText(record.path("product_id").asText());
    }

    /** The end of the record's address, if that is Shopify's; or else its id, which in a CSV export is the handle; or else its title's. */
    static String handle(JsonNode record) {
        Matcher address = HANDLE.matcher(record.path("url").asText(""));
        if (address.find()) {
            return address.group(1);
        }
        String id = productId(record);
        return isNumber(id) ? slug(record.path("title").asText(id)) : id;
    }

    /** {@code Men's Café Mugs} gives {@code mens-cafe-mugs}. */
    static String slug(String title) {
        String plain = UNWRITTEN
                .matcher(Normalizer.normalize(title, Normalizer.Form.NFD))
                .replaceAll("");
        String words = SEPARATORS
                .matcher(Normalizer.normalize(plain, Normalizer.Form.NFC))
                .replaceAll(" ");
        return words.strip().replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    /** The record's own address, or else that of its handle in a folder. */
    String of(JsonNode record, String folder) {
        return record.hasNonNull("url") ? record.path("url").asText() : to(folder, handle(record));
    }

    String to(String folder, String handle) {
        return root + '/' + folder + '/' + URLEncoder.encode(handle, UTF_8).replace("+", "%20");
    }

    String toSearch(String query) {
        return root + "/search?q=" + URLEncoder.encode(query, UTF_8);
    }
}
