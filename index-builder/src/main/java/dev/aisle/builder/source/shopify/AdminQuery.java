package dev.aisle.builder.source.shopify;

/** Every GraphQL document that is sent to Shopify. {@code ShopifySchemaTest} checks them against its schema. */
enum AdminQuery {
    INSTALLATION("""
            query Installation { currentAppInstallation { accessScopes { handle } } shop { primaryDomain { url } } }"""),

    /** Has five connections, which is the most that a bulk query may. So a variant's image is not read from its media. */
    CATALOG("""
            query Catalog { products { edges { node { PRODUCT
              collections(PUBLISHED) { edges { node { COLLECTION } } }
              metafields { edges { node { METAFIELD } } }
              variants { edges { node { VARIANT metafields { edges { node { METAFIELD } } } } } } } } } }"""),

    /** Grouping each product's lines would make the operation slower, and likelier to time out. */
    START("""
            mutation Start($query: String!) { bulkOperationRunQuery(query: $query, groupObjects: false) {
              bulkOperation { id } userErrors { code message } } }"""),

    PROGRESS("""
            query Progress($id: ID!) { bulkOperation(id: $id) {
              status errorCode createdAt objectCount rootObjectCount fileSize url } }"""),

    /** The sizes of the pages keep each query under 1,000 points, the most that one may cost. */
    PRODUCT("""
            query Product($id: ID!) { owner: product(id: $id) { PRODUCT
              collections(first: 50, PUBLISHED) { nodes { COLLECTION } PAGE }
              metafields(first: 50) { nodes { METAFIELD } PAGE }
              variants(first: 20) { nodes { VARIANT metafields(first: 8) { nodes { METAFIELD } PAGE } } PAGE } } }"""),

    MORE_VARIANTS("""
            query MoreVariants($id: ID!, $after: String!) { owner: product(id: $id) {
              variants(first: 25, after: $after) {
                nodes { VARIANT metafields(first: 8) { nodes { METAFIELD } PAGE } } PAGE } } }"""),

    MORE_COLLECTIONS("""
            query MoreCollections($id: ID!, $after: String!) { owner: product(id: $id) {
              collections(first: 250, after: $after, PUBLISHED) { nodes { COLLECTION } PAGE } } }"""),

    MORE_METAFIELDS("""
            query MoreMetafields($id: ID!, $after: String!) { owner: node(id: $id) {
              ... on HasMetafields { metafields(first: 100, after: $after) { nodes { METAFIELD } PAGE } } } }"""),

    STOCKED_PRODUCTS("""
            query StockedProducts($id: ID!) { inventoryItem(id: $id) {
              variants(first: 100) { nodes { product { id } } } } }"""),

    METAOBJECTS("""
            query Metaobjects($ids: [ID!]!) { nodes(ids: $ids) { ... on Metaobject { id handle displayName } } }""");

    static final String VERSION = "2026-10";

    private final String text;

    /** A word in capitals stands for what several documents share, so that a product is the same in each. */
    AdminQuery(String template) {
        text = template.replace("PRODUCT", """
                        id handle title descriptionHtml vendor productType tags status publishedAt createdAt onlineStoreUrl
                        category { fullName } featuredMedia { preview { image { url } } }
                        priceRangeV2 { minVariantPrice { currencyCode } }""")
                .replace("VARIANT", """
                        id position sku barcode price compareAtPrice availableForSale image { url }
                        selectedOptions { name value optionValue { linkedMetafieldValue } }
                        inventoryItem { unitCost { amount } }""")
                .replace("METAFIELD", "id namespace key type value definition { access { storefront } }")
                .replace("COLLECTION", "id title")
                .replace("PUBLISHED", "query: \"published_status:published\"")
                .replace("PAGE", "pageInfo { hasNextPage endCursor }");
    }

    String text() {
        return text;
    }
}
