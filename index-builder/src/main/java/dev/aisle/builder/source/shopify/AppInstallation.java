package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.source.connector.ShopException;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * What the app may read in the shop, and where shoppers find that shop.
 *
 * @param storefront its primary domain's address, or an empty string
 */
record AppInstallation(boolean readsMetaobjects, String storefront) {
    /** Throws if the app may not read products, which a bulk query would only say after it has run. */
    static AppInstallation ask(AdminApi api) throws IOException {
        JsonNode data = api.ask(AdminQuery.INSTALLATION, Map.of()).data();
        List<String> readable = data.at("/currentAppInstallation/accessScopes")
                .valueStream()
                .map(scope -> scope.path("handle").asText().replaceFirst("^(read|write)_", ""))
                .toList();
        if (!readable.contains("products")) {
            throw new ShopException(AdminFaults.SCOPE);
        }
        return new AppInstallation(
                readable.contains("metaobjects"),
                data.at("/shop/primaryDomain/url").asText("").replaceFirst("/$", ""));
    }
}
