package dev.aisle.builder.source.woocommerce;

import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopRequest;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;

/**
 * The REST API of one shop, at the address and with the authentication that work there. Thread-safe.
 *
 * @param hasPlainPermalinks whether WordPress has no {@code /wp-json/}, and takes the route in the query
 * @param signs whether requests bear an {@link OAuthSignature} in place of basic authentication
 */
record WooApi(Shop shop, boolean hasPlainPermalinks, boolean signs) {
    private static final String BAD_KEY = "woocommerce_rest_authentication_error";

    /** Finds the API with a request for one product, and two more at most. */
    static WooApi connect(Shop shop) throws IOException {
        var api = new WooApi(shop, false, false);
        WooReply reply = api.probe();
        if (reply.json().isMissingNode() && (reply.status() == 404 || reply.status() == 200)) {
            var plain = new WooApi(shop, true, false);
            WooReply second = plain.probe();
            if (!second.json().isMissingNode()) {
                api = plain;
                reply = second;
            }
        }
        if (reply.status() == 401 && hasKey(shop) && !reply.code().equals(BAD_KEY)) {
            api.refuseRedirect(reply);
            api = new WooApi(shop, api.hasPlainPermalinks, true);
            reply = api.probe();
        }
        explain(shop, reply);
        reply.items();
        return api;
    }

    static boolean hasKey(Shop shop) {
        return shop.credentials().containsKey("username");
    }

    /** Returns a reply of any status. {@code route} is such as {@code products/7}. */
    WooReply get(String route, Map<String, String> query) throws IOException {
        WooReply reply = send(route, query);
        // The client repeats a request after a 504, and WooCommerce refuses a nonce that it has seen.
        return signs && reply.status() == 401 ? send(route, query) : reply;
    }

    private WooReply probe() throws IOException {
        return get("products", Map.of("per_page", "1", "_fields", "id"));
    }

    private WooReply send(String route, Map<String, String> parameters) throws IOException {
        String address = shop.url() + (hasPlainPermalinks ? "/" : "/wp-json/wc/v3/" + route);
        Map<String, String> query = new HashMap<>(parameters);
        if (hasPlainPermalinks) {
            query.put("rest_route", "/wc/v3/" + route);
            query.put("prefix", "wp-json/wc/"); // WooCommerce looks for a key only if the address holds this text.
        }
        if (signs) {
            Map<String, String> key = shop.credentials();
            query = OAuthSignature.sign(
                    address,
                    query,
                    key.getOrDefault("username", ""),
                    key.getOrDefault("password", ""),
                    shop.clock().instant());
        }
        String search = OAuthSignature.encoded(query).replace("%2F", "/");
        ShopRequest request =
                ShopRequest.get(URI.create(address + "?" + search)).withHeader("Accept", "application/json");
        return WooReply.of(shop.client().send(signs ? request : request.withBasicAuthentication(shop.credentials())));
    }

    /** A signature holds for one address, and a redirect could carry it elsewhere. */
    private void refuseRedirect(WooReply reply) throws ShopException {
        String origin = WebAddress.origin(reply.http().uri());
        if (!origin.equals(WebAddress.origin(shop.url()))) {
            throw new ShopException(shop.url() + " redirects to " + origin
                    + ", and the key follows no redirect; give the source that address if it is the shop's");
        }
    }

    /** Says what WooCommerce's own errors mean. Their messages are in the shop's language, and may quote the key. */
    private static void explain(Shop shop, WooReply reply) throws ShopException {
        String code = reply.code();
        if (code.equals("rest_no_route")) {
            throw new ShopException(shop.url() + " is a WordPress site without WooCommerce's REST API; check the"
                    + " address, and that WooCommerce 3.5 or later is active");
        }
        if (reply.status() == 401 && !hasKey(shop)) {
            throw new ShopException(shop.url() + " gives its products only to a REST API key; create one with read"
                    + " access, and give the source its consumer key and secret");
        }
        if (reply.status() == 401) {
            throw new ShopException(reply.http() + " answered 401: it does not accept the credentials; check the"
                    + " consumer key and secret, that the key has read access, and that the address is the one in"
                    + " WordPress's settings");
        }
        if (code.equals("woocommerce_rest_cannot_view")) {
            throw new ShopException(reply.http() + " answered " + reply.status() + ": the key's user may not list"
                    + " products; create the key for a shop manager or an administrator");
        }
    }
}
