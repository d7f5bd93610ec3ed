package dev.aisle.builder.source.shopify;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopReply;
import dev.aisle.builder.source.connector.ShopRequest;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.Map;

/**
 * The access token. An app that was made in the shop's admin has a lasting one. An app of the Dev Dashboard trades its client
 * id and secret for one that lasts a day, which is kept for one run and never stored.
 */
final class AdminToken {
    private final Shop shop;
    private final Map<String, String> credentials;
    private String token;

    AdminToken(Shop shop) {
        this.shop = shop;
        credentials = shop.credentials();
        token = credentials.getOrDefault("access_token", "");
    }

    String get() throws IOException {
        if (token.isEmpty()) {
            token = grant();
        }
        return token;
    }

    /** Forgets a token that Shopify refused. Returns whether another can be had. */
    boolean renew() {
        if (credentials.containsKey("access_token")) {
            return false;
        }
        token = "";
        return true;
    }

    /** Takes the token out of a message. The puller does that for the credentials, but never sees a granted token. */
    String masked(String text) {
        return token.isEmpty() ? text : text.replace(token, "***");
    }

    private String grant() throws IOException {
        if (!credentials.containsKey("client_id")) {
            throw new ShopException("a pull from Shopify needs credentials; give the source an app's client_id and"
                    + " client_secret, or set every_minutes to 0 to follow webhooks alone");
        }
        String form = "grant_type=client_credentials&client_id=%s&client_secret=%s"
                .formatted(encoded("client_id"), encoded("client_secret"));
        ShopReply reply = shop.client()
                .send(ShopRequest.post(
                                shop.url().resolve("/admin/oauth/access_token"),
                                "application/x-www-form-urlencoded",
                                form)
                        .withHeader("Accept", "application/json"));
        if (reply.status() == 400 || reply.status() == 401) {
            throw new ShopException("Shopify gives the app no token: " + whyRefused(reply.text()));
        }
        String granted =
                AdminFaults.requireSuccess(reply).json().path("access_token").asText("");
        if (!granted.matches("\\p{Graph}+")) {
            throw AdminFaults.notShopify(reply);
        }
        return granted;
    }

    /** The reply is JSON or a web page, and has OAuth's code in either. */
    private static String whyRefused(String reply) {
        if (reply.contains("shop_not_permitted")) {
            return "the app and the shop belong to different organizations; create the app from the shop's own admin";
        }
        if (reply.contains("app_not_installed")) {
            return "it is not installed in this shop; install it from the Dev Dashboard";
        }
        return "it does not accept the client_id and client_secret; copy them from the app's settings in the Dev Dashboard";
    }

    private String encoded(String name) {
        return URLEncoder.encode(credentials.getOrDefault(name, ""), UTF_8);
    }
}
