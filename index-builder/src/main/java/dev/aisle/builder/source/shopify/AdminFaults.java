package dev.aisle.builder.source.shopify;

import dev.aisle.builder.source.connector.ShopException;
import dev.aisle.builder.source.connector.ShopReply;

/** Says what the statuses of Shopify's admin mean, and what to do about them. */
final class AdminFaults {
    static final String FROZEN = "the shop is frozen or closed; its owner must pay Shopify's bill, or choose a plan";
    static final String SCOPE = "the app lacks the scope read_products; add it, release that version of the app,"
            + " and approve it in the shop";

    private AdminFaults() {}

    static ShopReply requireSuccess(ShopReply reply) throws ShopException {
        return switch (reply.status()) {
            case 401 ->
                throw fault(
                        reply,
                        "Shopify does not accept the access token; check it, and that the app is installed in this shop");
            case 402 -> throw fault(reply, FROZEN);
            case 403 ->
                throw fault(
                        reply,
                        "access is forbidden; check that the app has the scope read_products, and that Shopify has not blocked the shop");
            case 423 -> throw fault(reply, "the shop is locked; its owner must contact Shopify's support");
            case 301, 302, 303, 307, 308, 404, 405 -> throw notShopify(reply);
            default -> reply.requireSuccess();
        };
    }

    static ShopException notShopify(ShopReply reply) {
        return fault(
                reply,
                "no shop's Admin API is there; use the shop's own address at Shopify, as in https://NAME.myshopify.com");
    }

    private static ShopException fault(ShopReply reply, String cause) {
        return new ShopException(reply + " answered " + reply.status() + ": " + cause);
    }
}
