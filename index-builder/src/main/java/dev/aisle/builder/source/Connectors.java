package dev.aisle.builder.source;

import dev.aisle.builder.source.connector.Connector;
import dev.aisle.builder.source.connector.Shop;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.builder.source.shopify.ShopifyConnector;
import dev.aisle.builder.source.woocommerce.WooCommerceConnector;
import dev.aisle.store.source.Source;
import dev.aisle.store.source.SourceDefinition;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.util.Map;

/** Gives each kind of source its connector. */
final class Connectors {
    private Connectors() {}

    /** Reads the source's secrets. */
    static Shop shop(Source source, SourceDefinition definition, ShopClient client, Clock clock) throws IOException {
        String url = definition.addressId() == null
                ? definition.url()
                : source.secret(definition.addressId(), URI.create(definition.url()))
                        .getOrDefault("url", definition.url());
        Map<String, String> credentials = definition.credentialsId() == null
                ? Map.of()
                : source.secret(definition.credentialsId(), URI.create(url));
        return new Shop(URI.create(url), credentials, client, clock);
    }

    static Connector of(SourceDefinition.Kind kind, Shop shop) {
        return switch (kind) {
            case URL -> new FeedConnector(shop);

            case SHOPIFY -> new ShopifyConnector(shop);

            case WOOCOMMERCE -> new WooCommerceConnector(shop);
        };
    }
}
