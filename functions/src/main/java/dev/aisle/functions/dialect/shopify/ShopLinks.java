package dev.aisle.functions.dialect.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.events.Digest;
import dev.aisle.engine.record.StandardField;
import dev.aisle.functions.dialect.QueryParameters;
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
    /** Where a record whose ids are made of its handle keeps Shopify's own. */
    static final String OWN_PRODUCT_ID = "custom_attributes.shopify_product_id";

    static final String OWN_VARIANT_ID = "custom_attributes.shopify_variant_id";

    /** JavaScript holds whole numbers of up to 53 bits exactly. Every number of 15 digits fits. */
    private static final int SAFE_BITS = 53;

    private static final int SAFE_DIGITS = 15;
    private static final Pattern HANDLE = Pattern.compile("/(?:products|pages|blogs/[^/]++)/([^/?#]++)");
    private static final Pattern SAFE = Pattern.compile("(?i)https?://|/");
    private static final Pattern PRODUCT_PAGE = Pattern.compile("(?:https?://[^/?#]++)?(/products/[^/?#]++(?:\\?.*)?)");
    private static final Pattern APOSTROPHES_AND_ACCENTS = Pattern.compile("['’\\u0300-\\u036f]");
    private static final Pattern SEPARATORS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");

    /** The id itself if it is a number, and otherwise a stable hash of it. */
    static long number(String id) {
        return isNumber(id) ? Long.parseLong(id) : Digest.of(id) >>> (Long.SIZE - SAFE_BITS);
    }

    static boolean isNumber(String id) {
        return QueryParameters.isDigits(id) && id.length() <= SAFE_DIGITS && id.charAt(0) != '0';
    }

    static String ownId(JsonNode record, String field, String otherwise) {
        return record.at('/' + field.replace('.', '/')).asText(otherwise);
    }

    /** The id that a record's variants share. */
    static String productId(JsonNode record) {
        return record.path(StandardField.PRODUCT_GROUP_ID.key())
                .asText(record.path(StandardField.PRODUCT_ID.key()).asText());
    }

    /** Taken from a Shopify address; or else the id, which in a CSV export is the handle; or else the title's slug. */
    static String handle(JsonNode record) {
        Matcher address = HANDLE.matcher(record.path(StandardField.URL.key()).asText(""));
        if (address.find()) {
            return address.group(1);
        }
        String id = productId(record);
        return isNumber(id) ? slug(record.path(StandardField.TITLE.key()).asText(id)) : id;
    }

    /** {@code Men's Café Mugs} gives {@code mens-cafe-mugs}. */
    static String slug(String title) {
        String plain = APOSTROPHES_AND_ACCENTS
                .matcher(Normalizer.normalize(title, Normalizer.Form.NFD))
                .replaceAll("");
        String words = SEPARATORS
                .matcher(Normalizer.normalize(plain, Normalizer.Form.NFC))
                .replaceAll(" ");
        return words.strip().replace(' ', '-').toLowerCase(Locale.ROOT);
    }

    /** Whether an address is on the web or a path. A {@code javascript:} one is neither. */
    static boolean isSafe(String url) {
        return SAFE.matcher(url).lookingAt();
    }

    /** A product's page as a path under the root, which keeps a shopper in their market's domain and language. */
    String withinShop(String url) {
        Matcher page = PRODUCT_PAGE.matcher(url);
        return page.matches() ? root + page.group(1) : url;
    }

    /** The record's own address, or else that of its handle in a folder. */
    String of(JsonNode record, String folder) {
        return record.hasNonNull(StandardField.URL.key())
                ? record.path(StandardField.URL.key()).asText()
                : to(folder, handle(record));
    }

    String to(String folder, String handle) {
        return root + '/' + folder + '/' + URLEncoder.encode(handle, UTF_8).replace("+", "%20");
    }

    String toSearch(String query) {
        return root + "/search?q=" + URLEncoder.encode(query, UTF_8);
    }
}
