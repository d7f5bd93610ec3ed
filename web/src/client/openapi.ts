// Generated from /v1/openapi.json by `npm run api-types`. Do not edit.

export interface paths {
    "/v1/search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Search, with parameters
         * @description It takes the scalar fields of the `POST`, and its lists of scalars with commas.
         */
        get: operations["searchByUrl"];
        put?: never;
        /** Search */
        post: operations["search"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/facets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Count facets, with parameters
         * @description It takes the scalar fields of the `POST`, and its lists of scalars with commas.
         */
        get: operations["facetsByUrl"];
        put?: never;
        /** Count facets */
        post: operations["facets"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/autocomplete": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Complete a query, with parameters
         * @description It takes the scalar fields of the `POST`, and its lists of scalars with commas.
         */
        get: operations["autocompleteByUrl"];
        put?: never;
        /** Complete a query */
        post: operations["autocomplete"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/recommendations": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * Recommend products, with parameters
         * @description It takes the scalar fields of the `POST`, and its lists of scalars with commas.
         */
        get: operations["recommendByUrl"];
        put?: never;
        /** Recommend products */
        post: operations["recommend"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/multi-search": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Run several searches */
        post: operations["multiSearch"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/health": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Check the service */
        get: operations["health"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/openapi.json": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get this description */
        get: operations["openApi"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the indexes */
        get: operations["listIndexes"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Get the status of an index */
        get: operations["getIndex"];
        put?: never;
        post?: never;
        /**
         * Delete an index
         * @description Its products, settings, history, interactions and uploads go for good. Keys and mappings that name it stay.
         */
        delete: operations["deleteIndex"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/builds": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Run the builder now */
        post: operations["startBuild"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/index-mappings": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** Get the index mappings */
        get: operations["getMappings"];
        /** Replace the index mappings */
        put: operations["putMappings"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/uploads/{id}/parts/{number}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description An id that you make up: 1 to 64 lower-case letters, digits and hyphens. */
                id: string;
                /** @description The part's place in the file. */
                number: number;
            };
            cookie?: never;
        };
        get?: never;
        /** Send a part of a feed */
        put: operations["putUploadPart"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/uploads/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description An id that you make up: 1 to 64 lower-case letters, digits and hyphens. */
                id: string;
            };
            cookie?: never;
        };
        /** Follow an upload's build */
        get: operations["getUpload"];
        put?: never;
        /** Replace the catalog with the uploaded feed */
        post: operations["buildUpload"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/feeds": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** See which feeds are under way, and what came of the last */
        get: operations["getFeeds"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/feeds/{id}/skipped-rows": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description That of `last_feed` or `last_update`. */
                id: string;
            };
            cookie?: never;
        };
        /** List the rows that were skipped, in the file's order */
        get: operations["listSkippedRows"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/sources": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** List the sources */
        get: operations["listSources"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/sources/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        /** Read a source */
        get: operations["getSource"];
        /**
         * Add or change a source
         * @description It does not call the shop. Ask for a pull to test the connection.
         */
        put: operations["putSource"];
        post?: never;
        /** Remove a source */
        delete: operations["deleteSource"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/sources/{name}/pulls": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Pull now */
        post: operations["pullSource"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/sources/{name}/webhook": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Take a webhook of Shopify or WooCommerce
         * @description The shop calls this, with no key. It signs the body with the source's `webhook_secret`, and a wrong signature gets a 401.
         */
        post: operations["postWebhook"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/products": {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** List records */
        get: operations["listProducts"];
        /** Create or replace records */
        put: operations["putProducts"];
        /** Create records */
        post: operations["createProducts"];
        /**
         * Remove the records that meet a filter
         * @description Without a filter or an `id` it is refused with a 405.
         */
        delete: operations["deleteProducts"];
        options?: never;
        head?: never;
        /** Merge fields into records */
        patch: operations["patchProducts"];
        trace?: never;
    };
    "/v1/indexes/{index}/products/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        /** Get a record or a product */
        get: operations["getProduct"];
        /** Create or replace one item */
        put: operations["putProduct"];
        /** Create one item */
        post: operations["createProduct"];
        /** Remove a record */
        delete: operations["deleteProduct"];
        options?: never;
        head?: never;
        /** Merge fields into one item */
        patch: operations["patchProduct"];
        trace?: never;
    };
    "/v1/indexes/{index}/settings": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Get the draft settings */
        get: operations["getDraft"];
        /** Replace the draft */
        put: operations["putDraft"];
        post?: never;
        /** Discard the unpublished edits */
        delete: operations["discardDraft"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/settings/schema": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Read the settings' defaults and limits */
        get: operations["readSettingsSchema"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/settings/validation": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Validate the draft */
        get: operations["validateDraft"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/campaign-states": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Say what shoppers get now of each campaign */
        get: operations["getCampaignStates"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/synonym-state": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Say whether the synonyms of a query help shoppers now */
        get: operations["getSynonymState"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/fields": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /**
         * List the fields, and whether shoppers see them
         * @description For a secret key or an admin.
         */
        get: operations["listFields"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/preview": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Search under the draft or the published settings */
        post: operations["preview"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/publications": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** List the kept publications */
        get: operations["listPublications"];
        put?: never;
        /**
         * Publish the draft
         * @description An invalid draft gets a 422 with its `problems`.
         */
        post: operations["publish"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/publications/compare": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Compare two publications */
        get: operations["comparePublications"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/publications/{number}/reactivate": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A kept publication's number. */
                number: number;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Bring a publication's settings back */
        post: operations["reactivate"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/recovery": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        get?: never;
        /** Start or end recovery mode */
        put: operations["setRecovery"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/interactions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * Log what shoppers do
         * @description Any key or scoped token may call it, and an admin. Each interaction needs a `user_id` or an `anonymous_id`.
         */
        post: operations["postInteractions"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Describe shoppers, for cohorts */
        post: operations["postUsers"];
        /** Erase a person, whatever their id holds */
        delete: operations["eraseUserByQuery"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/users/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description A `user_id` or an `anonymous_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/v1/users?id=`. */
                id: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** Erase a person */
        delete: operations["eraseUser"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/suggested-synonyms": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** List what shoppers retyped, and the draft's dictionaries lack */
        get: operations["listSuggestedSynonyms"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/ranking-model": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Report on the ranking model */
        get: operations["getRankingModel"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/analytics": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Report on searches */
        get: operations["getAnalytics"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/experiments": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        /** Report on the running experiments */
        get: operations["listExperiments"];
        put?: never;
        /**
         * Try the draft on a share of the shoppers
         * @description The keys in which the draft differs from the published settings move into a new experiment.
         */
        post: operations["startExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/experiments/{name}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The experiment's. */
                name: string;
            };
            cookie?: never;
        };
        /** Report on an experiment */
        get: operations["getExperiment"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/indexes/{index}/experiments/{name}/end": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The experiment's. */
                name: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * End an experiment
         * @description All shoppers get the arm that is kept. The draft's own edits stay unpublished.
         */
        post: operations["endExperiment"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** List the keys */
        get: operations["listKeys"];
        put?: never;
        /** Create a key */
        post: operations["createKey"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/v1/keys/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The key's id: its second part. */
                id: string;
            };
            cookie?: never;
        };
        /** Get a key */
        get: operations["getKey"];
        put?: never;
        post?: never;
        /** Revoke a key */
        delete: operations["revokeKey"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/access-tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Log in */
        post: operations["logIn"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refresh-tokens": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Renew a login */
        post: operations["refresh"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refresh-tokens/mine": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End all of the caller's tokens */
        delete: operations["logOutEverywhere"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/refresh-tokens/{token}": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description A refresh token. */
                token: string;
            };
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** End one session */
        delete: operations["logOut"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/token": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** Log in or renew, as OAuth 2.0 does */
        post: operations["oauthToken"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description The standard fields of a record, which is one variant. */
        RecordFields: {
            /** @description Names the variant. */
            product_id?: string;
            /** @description Records that share it are one product. */
            product_group_id?: string;
            /** @description The kind of record. */
            type?: string;
            sku?: string;
            gtin?: string;
            /** @description A code such as `de`. */
            language?: string;
            title?: string;
            /** @description What tells this variant from the others. */
            variant_title?: string;
            /** @description Text or HTML. */
            description?: string;
            brand?: string;
            color?: string | string[];
            size?: string | string[];
            material?: string | string[];
            url?: string;
            /** @description An image's address. */
            cover_image?: string;
            /** @description Paths from the top. */
            categories?: string[][];
            tags?: string[];
            /** @description What is paid. A write may not make it negative. */
            sale_price?: number;
            /** @description The price before a reduction. A write may not make it negative. */
            original_price?: number;
            rating?: number;
            /** @description The shop's own measure, such as units sold. */
            popularity?: number;
            /**
             * @default IN_STOCK
             * @enum {string}
             */
            availability?: "IN_STOCK" | "OUT_OF_STOCK" | "PRE_ORDER";
            location?: components["schemas"]["Location"];
            /** @description An ISO 8601 date or time, in UTC unless it has an offset. */
            created_at?: string;
            /** @description Attributes, addressed by their dotted names. Usually an object, but any value is kept as sent, such as the `[]` that PHP writes for an empty one. */
            custom_attributes?: {
                [key: string]: unknown;
            } | unknown[] | string | number | boolean | null;
        };
        /** @description A place on Earth. */
        Location: {
            lat: number;
            lon: number;
        };
        /** @description A record, or with `variants` a product. Any other field is an attribute. */
        Item: ({
            /** @description The product's records. Each inherits what it leaves empty. */
            variants?: components["schemas"]["Item"][];
        } & {
            [key: string]: unknown;
        }) & components["schemas"]["RecordFields"];
        /** @description A record as it is read back, or what the variants of a product share. Any other field is an attribute. */
        StoredItem: ({
            /** @description All the records of its product, if `include=variants` asks for them. */
            variants?: components["schemas"]["StoredItem"][];
        } & {
            [key: string]: unknown;
        }) & WithRequired<components["schemas"]["RecordFields"], "product_id">;
        /** @description The fields of an item to merge, with its `product_id` unless the path has one. `null` removes a field. */
        Patch: {
            [key: string]: unknown;
        };
        /** @description The variant that stands for its product, with the fields that `fl` names. */
        Hit: ({
            /** @description Relevance; higher is better. */
            _search_score: number;
            /** @description How well it suits the shopper. */
            _personalization_score: number;
            /** @description HTML for each highlighted field: escaped text, with the matches in `<mark>`. */
            _highlights?: {
                [key: string]: string | string[];
            };
            /** @description The words that a partial match lacks. */
            _missing_keywords?: string[];
            /** @description Where the words were found. */
            _matched_fields?: ("title" | "description" | "metadata")[];
            /** @description The rules that lifted or placed it. */
            _boosted_rules?: string[];
            /** @description In the unit that was asked for. */
            _geo_distance?: number;
            /** @description The product's variants. */
            _variants?: (({
                /** @description Whether it meets the words and every condition itself. */
                _matched: boolean;
                /** @description Whether the words name variants, and none better than this one. */
                _best_match: boolean;
            } & {
                [key: string]: unknown;
            }) & WithRequired<components["schemas"]["RecordFields"], "product_id">)[];
            _explanation?: components["schemas"]["Explanation"];
        } & {
            [key: string]: unknown;
        }) & WithRequired<components["schemas"]["RecordFields"], "product_id">;
        /** @description Why a hit stands where it does. */
        Explanation: {
            /** @description The conditions that rank before any score, the strongest first. */
            groups: string[];
            words?: {
                word: string;
                /** @description The word's share of the score. */
                weight: number;
                found: {
                    field: string;
                    /** @description The way in which it was found. */
                    as: string;
                    credit: number;
                }[];
            }[];
            /** @description words × (1 + neighbours + coverage + naming) × accessory × kind × (1 + popularity) × (1 + chosen) × (1 + personal) + meaning + lead, all times `model` where a ranking model placed the hit. */
            factors?: {
                words: number;
                neighbours: number;
                coverage: number;
                naming: number;
                accessory: number;
                kind?: number;
                popularity: number;
                chosen: number;
                personal: number;
                meaning: number;
                lead?: number;
                model?: number;
            } & {
                [key: string]: number;
            };
        };
        /** @description Whether searches use a model that was trained on the shop's clicks, and how it fared. */
        RankingModel: {
            /**
             * @description With `turned_off` and `recovery`, a model beat the default, and the setting or recovery mode keeps it out.
             * @enum {string}
             */
            status: "in_use" | "turned_off" | "recovery" | "no_clear_gain" | "too_few_searches";
            /** @description One for each person. */
            training_searches: number;
            /** @description One for each person. */
            held_back_searches: number;
            /** @description `null` with `too_few_searches`. */
            trial: {
                /** Format: date */
                held_back_from: string;
                /** @description The share by which the model raised the mean reciprocal rank of what was chosen. */
                gain: number;
                /** @description Half the width of the gain's 99% confidence interval. */
                margin: number;
            } | null;
            /** @description By input. Empty unless a model beat the default. */
            weights: {
                [key: string]: number;
            };
        };
        /** @description Which index answers. */
        IndexChoice: {
            /**
             * @description The index's name.
             * @default products
             */
            engine_id?: string;
            /** @description The kind of thing sought, for the index mappings. */
            source?: string;
            /** @description A store, for the index mappings. */
            store?: string;
            /** @description A locale, for the index mappings. */
            locale?: string;
        };
        /** @description Whom a request or an interaction is for. */
        Shopper: {
            /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
            user_id?: components["schemas"]["Id"];
            /** @description A visitor's random id. */
            anonymous_id?: components["schemas"]["Id"];
            /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
            user_hash?: string;
        };
        /** @description What the reply of every read has. A result within a batch has no `request_id`. */
        Answer: {
            /** @description The publication that gave the whole reply. */
            publication: number;
            /** @description The ISO 4217 code of the prices. */
            currency?: string;
            /** @description The shop's address, if the setting of this name gives it. */
            base_url?: string;
            experiment?: components["schemas"]["ShopperArm"];
            /** @description The shopper's arm of each experiment, while several run. `experiment` is then the first. */
            experiments?: components["schemas"]["ShopperArm"][];
            /** @description The id under which the request is logged. */
            request_id?: string;
            /** @description Whole milliseconds in the handler. */
            took: number;
            /** @description Present if the time ran out, so that the reply is incomplete. */
            timed_out?: boolean;
        };
        /** @description A field's commonest values, and those that are selected. */
        TermFacet: {
            /** @description The field, as it was asked for. */
            key: string;
            /** @description What to show for it. */
            name: string;
            /** @constant */
            type: "term";
            values: {
                value: components["schemas"]["Scalar"];
                /** @description The products that selecting it gives. */
                count: number;
                selected: boolean;
            }[];
            /** @description Present if `size` cut the list short. */
            more?: boolean;
            /** @description Its numbers, each taken as often as it is counted. */
            stats?: {
                min: components["schemas"]["Scalar"];
                max: components["schemas"]["Scalar"];
                avg: number;
                sum: number;
            };
        };
        /** @description The spread of a field's numbers or times. */
        RangeFacet: {
            /** @description The field, as it was asked for. */
            key: string;
            /** @description What to show for it. */
            name: string;
            /** @constant */
            type: "range";
            /** @description The least among the matches. */
            min?: components["schemas"]["Scalar"];
            /** @description The greatest. */
            max?: components["schemas"]["Scalar"];
            /** @description The selection's lower end. */
            from?: components["schemas"]["Scalar"];
            /** @description Its upper end. */
            to?: components["schemas"]["Scalar"];
            ranges?: {
                from?: components["schemas"]["Scalar"];
                to?: components["schemas"]["Scalar"];
                count: number;
            }[];
        };
        /** @description The categories, level by level. */
        TreeFacet: {
            /** @description The field, as it was asked for. */
            key: string;
            /** @description What to show for it. */
            name: string;
            /** @constant */
            type: "tree";
            values: components["schemas"]["TreeNode"][];
            /** @description Present if `size` or the limit on nodes cut some level short. */
            more?: boolean;
        };
        /** @description A category and those below it. */
        TreeNode: {
            value: components["schemas"]["Scalar"];
            /** @description The products that selecting it gives. */
            count: number;
            selected: boolean;
            children: components["schemas"]["TreeNode"][];
        };
        /** @description The counts of one field. */
        Facet: components["schemas"]["TermFacet"] | components["schemas"]["RangeFacet"] | components["schemas"]["TreeFacet"];
        /** @description A part that was not asked for, or does not apply, is left out. */
        SearchReply: {
            /** @description The hits on all pages. */
            total: number;
            start: number;
            /** @description The page. */
            products: components["schemas"]["Hit"][];
            /** @description Under `partial_match_mode: separated`. */
            partially_matched_products?: components["schemas"]["Hit"][];
            /** @description How the query was understood. Absent if it was all words. */
            interpretation?: {
                /** @description What was searched for. */
                words: string;
                parts: {
                    /** @description As it was typed. */
                    text: string;
                    /** @enum {string} */
                    kind: "ignored" | "filter" | "without";
                    /** @description `original_price` alone stands for "on sale". */
                    field?: string;
                    values?: components["schemas"]["Scalar"][];
                    /** @description Included. */
                    from?: number;
                    /** @description Included. */
                    to?: number;
                    /** @description What is left out. */
                    words?: string;
                    /** @description `false` if the catalog has no such field or value. Otherwise absent. */
                    applied?: boolean;
                }[];
            };
            /** @description What became of the query's spelling. */
            spellcheck?: {
                spelling_errors: boolean;
                /** @description Whether the hits are those of the correction. */
                auto_spelling_correction: boolean;
                original_query?: string;
                /** @description HTML. */
                original_query_with_markups?: string;
                corrected_query?: string;
                /** @description HTML. */
                corrected_query_with_markups?: string;
                /** @description What the correction finds. */
                corrected_total?: number;
            };
            facets?: components["schemas"]["Facet"][];
            /** @description For each id asked about, whether it is a hit. */
            product_existence?: {
                [key: string]: boolean;
            };
            /** @description With `auto_facets`: the values of `sort` that this catalog and caller have the fields for. */
            sorts?: string[];
            /** @description Where a campaign sends this search. */
            redirect?: string;
            /** @description Those of the campaigns that applied, in their order. */
            banners?: components["schemas"]["Banner"][];
            /** @description That of the campaigns that applied, in their order. */
            user_data?: unknown[];
            /** @description For a secret key, an admin or a preview: the names of the campaigns that applied. */
            campaigns?: string[];
            /** @description Only in a preview: what became of each campaign of the settings, in their order. */
            campaign_report?: components["schemas"]["CampaignOutcome"][];
            /** @description Other ways to search. */
            reformulations?: {
                /** @description Queries that drop words and find more. */
                reduced_queries?: {
                    query: string;
                    /** @description HTML, with the dropped words in `<strike>`. */
                    query_with_markups: string;
                    total: number;
                    products: components["schemas"]["Hit"][];
                }[];
                /** @description Queries that add or replace a word. */
                related_queries?: {
                    query: string;
                    total: number;
                }[];
                /** @description Products like the few hits. */
                related_products?: components["schemas"]["Hit"][];
                /** @description The brand that the query names, and similar ones. */
                related_brands?: {
                    source: string;
                    brands: string[];
                };
            };
            /** @description Only in a preview: the settings that show in full only once they are published. */
            inexact?: {
                settings: string[];
                detail: string;
            };
        } & components["schemas"]["Answer"];
        /** @description What became of one campaign in a previewed search. */
        CampaignOutcome: {
            /** @description Its place among the settings' campaigns, from 0. */
            position: number;
            name?: string;
            applied: boolean;
            /**
             * @description Why it did not apply.
             * @enum {string}
             */
            reason?: "turned_off" | "not_started" | "ended" | "needs_tag" | "other_scope" | "other_query" | "other_category";
            /** @description A sentence for a merchandiser: why it did not apply, or which of its effects gave way. */
            detail?: string;
            pins: {
                product_id: string;
                /** @description The position that the campaign gives, from 0. */
                asked: number;
                /** @description Where the pin stands, from 0. Absent if it has no effect. */
                placed?: number;
                /** @description Why it does not stand where it was asked to. */
                detail?: string;
            }[];
            /** @description The ids that it hides in this search. */
            hidden: string[];
        };
        /** @description A search without its hits. */
        FacetsReply: {
            /** @description The hits on all pages. */
            total: number;
            facets: components["schemas"]["Facet"][];
        } & components["schemas"]["Answer"];
        /** @description One way to go on. */
        Completion: {
            text: string;
            /** @description HTML that marks what has not been typed yet. */
            text_with_markups: string;
            /** @description For a value or a query, the products that it leads to. */
            hits?: number;
            /** @description For a title, its product. */
            product?: ({
                _boosted_rules?: string[];
            } & {
                [key: string]: unknown;
            }) & WithRequired<components["schemas"]["RecordFields"], "product_id">;
        };
        /** @description The completions of each field asked for. */
        CompletionReply: {
            completions: {
                [key: string]: components["schemas"]["Completion"][];
            };
        } & components["schemas"]["Answer"];
        /** @description The recommended products, the best first. */
        RecommendationReply: {
            products: components["schemas"]["Hit"][];
        } & components["schemas"]["Answer"];
        /** @description One fault. */
        Error: {
            /** @description 001 bad key or token, 002 none given, 003 login failed, 004 refresh failed, 007 not found, 802 not allowed, 901 invalid request, 1301 to 1318 products API, 500 a defect, 503 unavailable. */
            code: string;
            /** @description The HTTP status. */
            status: number;
            /** @description Begins with the field at fault. It quotes the request, so show it as text. */
            detail: string;
            /** @description The same. */
            message: string;
        };
        Field: {
            name: string;
            /** @description The words that people know it by. */
            label: string;
            /** @enum {string} */
            type: "text" | "number" | "boolean" | "time" | "location" | "mixed";
            /** @description How many products have it. */
            products: number;
            examples: unknown[];
            /** @description Whether it is kept from shoppers now. */
            private: boolean;
            /** @description Whether its name says that it is internal. */
            private_by_default: boolean;
            always_public: boolean;
            /** @description What publishing the draft would make of it. */
            draft: {
                private: boolean;
                /** @enum {string|null} */
                reason: "default" | "setting" | "copy" | null;
                /** @description The entries of `private_fields` that reach it. */
                private_names: string[];
                /** @description The entries of `public_fields` that reach it. */
                public_names: string[];
            };
        };
        Warning: {
            /** @enum {string} */
            rule: "unknown_field" | "unknown_category" | "unknown_product" | "no_effect" | "copied_value" | "internal_pair";
            detail: string;
        };
        /** @description Why a draft cannot be published. */
        Problem: {
            /** @enum {string} */
            rule: "empty_word" | "ignored_word" | "misspelled_word" | "conflicting_forms" | "cycle" | "missing_fallback" | "multiple_fallbacks" | "unknown_scope" | "invalid_fq" | "empty_schedule" | "duplicate_name" | "needs_new_index" | "shared_setting";
            detail: string;
        };
        /** @description Why a request was not answered. */
        Refusal: {
            errors: components["schemas"]["Error"][];
            /** @description The first fault's. */
            message: string;
            /** @description If the draft is invalid. */
            problems?: components["schemas"]["Problem"][];
            /** @description Empty, if a write that is not transactional saved nothing. */
            data?: components["schemas"]["Item"][];
            /** @description From `/token`: OAuth's name for the fault. */
            error?: string;
            /** @description From `/token`: the message. */
            error_description?: string;
        };
        /** @description One entry in which two settings differ. */
        Difference: {
            path: string;
            /** @description `null` if it was added. */
            from: unknown;
            /** @description `null` if it was removed. */
            to: unknown;
            /** @description The same in words, with titles, and positions from 1. */
            sentence: string;
        };
        /** @description Who or what asked for a change. */
        Author: {
            /** @description `user`, `key`, `source`, `command`, `bucket` or `schedule`. */
            kind: string;
            /** @description That of the user, the source or the key, or else the key's id. */
            name?: string;
            /** @description Both in words. */
            label: string;
        };
        /** @description An entry of the change log. It is durable, and takes effect with the build that it starts. */
        Change: {
            /** @description Its number. */
            change: number;
        };
        /** @description How a build ended. A viewer gets no `feeds`, `notes`, `warnings` or `cause`, and an upload has no times. */
        Build: {
            /** @enum {string} */
            outcome: "published" | "unchanged" | "superseded" | "refused" | "failed";
            /** Format: date-time */
            started_at?: string;
            /** Format: date-time */
            finished_at?: string;
            publication?: number;
            products?: number;
            variants?: number;
            /** @description Bad rows. */
            skipped?: number;
            /** @description The size of the publication's files. */
            bytes?: number;
            /** @description How much of that was new. */
            uploaded_bytes?: number;
            /** @description The fields that it keeps from shoppers. */
            private_fields?: string[];
            /** @description How many are not listed. */
            more_private_fields?: number;
            /** @description Public fields that the publication before lacked or kept private. */
            newly_public_fields?: string[];
            /** @description How many are not listed. */
            more_newly_public_fields?: number;
            feeds?: {
                name: string;
                format: string;
                /** @description Its compression, encoding and separator. */
                saved_as: string;
                records: number;
                /** @description The field that each column gave. */
                columns: {
                    [key: string]: string;
                };
                /** @description Rows left out, by reason. */
                left_out: {
                    [key: string]: number;
                };
            }[];
            /** @description What was worked out or assumed of the settings `currency` and `base_url`, and how to change it. */
            notes?: string[];
            warnings?: string[];
            /** @description Why it failed. */
            cause?: string;
            /**
             * @description Of a feed that would remove too many products: the likeliest cause.
             * @enum {string}
             */
            shrinkage?: "skipped_rows" | "other_ids" | "left_out" | "fewer_rows";
            /** @description Of a refused upload: whether `force` would publish it. */
            forcible?: boolean;
        };
        /** @description What an index's feeds are doing. A viewer gets no `upload`, and only the figures of a report. */
        Feeds: {
            pending_changes: number;
            /** @description Parts of an upload with no order came in the last minute. */
            arriving: boolean;
            /** @description A feed or an update is being built, or an upload waits for that. */
            building: boolean;
            /** @description The newest upload of the last day that has not ended, or else the newest. */
            upload: components["schemas"]["OrderedUpload"] | null;
            last_feed: components["schemas"]["FeedReport"] | null;
            last_update: components["schemas"]["FeedReport"] | null;
            /** @description The fields of Aisle's own, to which the setting `columns` can map a column. */
            standard_fields: string[];
        };
        /** @description An upload, with what it takes to order its build again. */
        OrderedUpload: {
            id: string;
            parts: number;
            size: number;
            /** Format: date-time */
            ordered_at: string;
            status: components["schemas"]["Upload"];
        };
        /** @description What came of a feed or an update. The `warnings` of its `build` leave out the skipped rows. */
        FeedReport: {
            id: string;
            /** @description Its files or its address. */
            name?: string;
            /** @enum {string} */
            origin: "upload" | "pull" | "bucket" | "command";
            /** @description The id of its upload. */
            upload?: string;
            /** @description Its first 2,000, even if it was refused. */
            columns?: string[];
            /** @description How many of its skipped rows are listed. */
            listed_rows?: number;
            build: components["schemas"]["Build"];
        };
        /** @description A row that was not published. Long texts are shortened, and one that the row lacks is empty. */
        SkippedRow: {
            file: string;
            /**
             * @description What `row` counts: a spreadsheet's rows, the items of a JSON array or of XML, or the lines of JSON Lines.
             * @enum {string}
             */
            unit: "row" | "item" | "line";
            /** @description From 1. */
            row: number;
            /** @description Where it begins in the text. */
            line: number;
            sku: string;
            /** @description Its own id, or else its product's. */
            id: string;
            title: string;
            cause: string;
        };
        /** @description How an index stands. */
        Index: {
            name: string;
            /** @description `null` before the first build. */
            publication: number | null;
            products: number;
            variants: number;
            /** @description The writes, publications and requests for a build that wait. */
            pending_changes: number;
            recovery: boolean;
            last_build: components["schemas"]["Build"] | null;
        };
        /** @description What came of searches, as shares from 0 to 1. */
        Rates: {
            zero_result_rate: number;
            click_rate: number;
            conversion_rate: number;
            /** @description `null` if no position was reported. */
            mean_click_position: number | null;
        };
        /** @description One query, and how often it was made. */
        QueryCount: {
            query: string;
            count: number;
            /** @description Of the checkouts that its searches led to. */
            revenue: number;
        } & components["schemas"]["Rates"];
        /** @description What checkouts came to. */
        Revenue: {
            /** @description Of all checkouts. */
            revenue: number;
            /** @description Of those that a search led to, on the day of that search. */
            search_revenue: number;
        };
        /** @description The arm of a running experiment that answered. A request that names nobody is in `control`. */
        ShopperArm: {
            name: string;
            /** @enum {string} */
            arm: "control" | "variant";
        };
        /** @description A 95% interval that holds however often it is looked at. */
        Interval: {
            low: number;
            high: number;
        };
        /** @description The shoppers of one arm who have searched since the start, and what they did from then on. */
        ArmFigures: {
            shoppers: number;
            searches: number;
            /** @description The share of them who clicked, viewed or added a product. */
            click_rate: number;
            /** @description The share who added to the cart or checked out. */
            conversion_rate: number;
            /** @description Of all their checkouts, as reported. */
            revenue: number;
            /** @description With each shopper counted up to `revenue_cap`. */
            revenue_per_shopper: number;
            /** @description That of the revenue needs ten buyers. */
            intervals: {
                click_rate: components["schemas"]["Interval"];
                conversion_rate: components["schemas"]["Interval"];
                revenue_per_shopper?: components["schemas"]["Interval"];
            };
        };
        /** @description A running experiment. `difference` is the variant's `measure` less the control's, once there are enough shoppers. */
        ExperimentReport: {
            name: string;
            share: number;
            /** @enum {string} */
            measure: "conversion_rate" | "click_rate";
            /** @description The variant's keys. */
            settings: {
                [key: string]: unknown;
            };
            /** Format: date-time */
            started_at: string;
            /**
             * Format: date-time
             * @description The time up to which interactions are counted, or `null` while no shopper is.
             */
            as_of: string | null;
            /** @description The ISO 4217 code of the revenue. */
            currency: string;
            /** @description 8 to 16 times what the median buyer spent. */
            revenue_cap: number | null;
            /** @description Whether recovery mode keeps the variant from everybody. */
            paused: boolean;
            arms: {
                control: components["schemas"]["ArmFigures"];
                variant: components["schemas"]["ArmFigures"];
            };
            difference?: components["schemas"]["Interval"];
            /** @enum {string} */
            verdict: "control" | "variant" | "undecided";
            /** @description Whether the arms' sizes are further from `share` than chance explains. If so, trust no figure. */
            sample_ratio_mismatch: boolean;
        };
        /** @enum {string} */
        CampaignState: "running" | "running_in_part" | "tagged_only" | "scheduled" | "ended" | "broken" | "off_in_recovery" | "not_published" | "other_version" | "waiting";
        CampaignStates: {
            /** @description One entry for each campaign of the draft, in their order. */
            data: {
                /** @description Empty if it has none. */
                name: string;
                state: components["schemas"]["CampaignState"];
                /** @description That of the published campaign of its name, if that differs from it. */
                live_state?: components["schemas"]["CampaignState"];
            }[];
            /** @description The published campaigns that the draft lacks. */
            live_only: {
                campaign: components["schemas"]["Campaign"];
                state: components["schemas"]["CampaignState"];
                /** @description Whether the next build removes it. */
                leaving: boolean;
            }[];
            /** @description The running experiment that gives some shoppers other campaigns. */
            experiment?: string;
        };
        /** @enum {string} */
        SynonymState: "none" | "working" | "changes_nothing" | "finds_nothing" | "not_published" | "waiting" | "off_in_recovery";
        SuggestedSynonym: {
            /** @description The words that led to no choice. */
            typed: string;
            /** @description The words in their place, which did. */
            retyped: string;
            people: number;
            /** @description How many of them first got no hit. */
            found_nothing: number;
        };
        /** @description The posted searches of the last days. */
        Analytics: {
            days: number;
            /** @description The ISO 4217 code of the revenue. */
            currency: string;
            searches: number;
            by_day: ({
                /** Format: date */
                date: string;
                searches: number;
            } & (components["schemas"]["Rates"] & components["schemas"]["Revenue"]))[];
            /** @description The commonest. */
            top_queries: components["schemas"]["QueryCount"][];
            /** @description Those that found nothing. */
            zero_result_queries: components["schemas"]["QueryCount"][];
            /** @description Those whose hits nobody chose. */
            no_click_queries: components["schemas"]["QueryCount"][];
            /** @description First clicks by position. The last entry holds all later ones. */
            click_positions: {
                position: number;
                count: number;
            }[];
            /**
             * Format: date-time
             * @description When a build last counted.
             */
            as_of: string | null;
        } & (components["schemas"]["Rates"] & components["schemas"]["Revenue"]);
        /** @description Which index serves which source, store and locale. The most specific mapping wins. */
        Mappings: {
            data: {
                /** @default * */
                source?: string;
                /** @default * */
                store?: string;
                /**
                 * @default [
                 *       "*"
                 *     ]
                 */
                locales?: string[];
                index: string;
            }[];
            /** @description The mapped indexes that are not built yet. Ignored in a request. */
            warnings?: string[];
        };
        /** @description An API key. */
        Key: {
            id: string;
            /** @enum {string} */
            kind: "publishable" | "secret" | "writer";
            /** @description Absent if it has none. */
            name?: string;
            /** @description The only indexes that it reaches. Absent if it reaches them all. */
            indexes?: string[];
            /** Format: date-time */
            created_at: string;
            /** @description Only when it is created: it cannot be shown again. */
            key?: string;
        };
        /** @description One thing that a shopper did. Other fields are accepted, and not kept. */
        Interaction: ({
            /** @description `search`, `impression`, `click`, `product_detail_page_view`, `add_to_cart` or `checkout`. Any other weighs little. */
            type: string;
            product_ids?: components["schemas"]["Id"][];
            product_group_ids?: components["schemas"]["Id"][];
            /** @description An ISO 8601 date or time, in UTC unless it has an offset. The default is now. */
            timestamp?: string;
            /** @description The search that it is, or came from. */
            search?: {
                keywords?: string;
                /** @description Its hits. */
                total?: number;
                /** @description The product's place among the hits, from 1. */
                position?: number;
            } & {
                [key: string]: unknown;
            };
            /** @description The product's place among the hits, from 1. */
            position?: number;
            /** @description The `request_id` of the search that it is, or came from. */
            search_id?: string;
            /** @description What a `checkout` came to, in the index's currency. A value that is not a positive number is ignored. */
            revenue?: number;
            /** @description Attributes of the visit. Usually an object, but no value is refused. */
            custom_context?: {
                [key: string]: unknown;
            };
            context?: {
                /** @description The same. Usually an object, but no value is refused. */
                custom_context?: {
                    [key: string]: unknown;
                };
            } & {
                [key: string]: unknown;
            };
        } & {
            [key: string]: unknown;
        }) & components["schemas"]["Shopper"];
        /** @description A shopper. Any other field is an attribute, which chooses cohorts. */
        User: ({
            custom_attributes?: {
                [key: string]: unknown;
            };
        } & {
            [key: string]: unknown;
        }) & components["schemas"]["Shopper"];
        /** @description What was logged. Bad items do not stop the good ones. */
        Receipt: {
            /** @description `success`, or the first fault's. */
            message: string;
            data: {
                accepted: number;
            };
            /** @description One for each bad item. */
            errors?: components["schemas"]["Error"][];
        };
        /** @description What a write stored. */
        Saved: {
            /** @description Only their ids, if the items would be over 6 MB. */
            data: components["schemas"]["Item"][];
            /** @description The bad items of a write that is not transactional. */
            errors?: components["schemas"]["Error"][];
            /** @description The first fault's. */
            message?: string;
        };
        /** @description A console user's tokens. */
        Tokens: {
            data: {
                /** @enum {string} */
                type: "access-tokens" | "refresh-tokens";
                id: null;
                attributes: {
                    /** @constant */
                    tokenType: "Bearer";
                    /** @description Seconds. */
                    expiresIn: number;
                    accessToken: string;
                    /** @description Works once. */
                    refreshToken: string;
                    /** @description Send it with the next login. */
                    deviceToken: string;
                };
                links: {
                    self: string;
                };
            };
        };
        /** @description How the build of an upload stands. */
        Upload: {
            name: string;
            /** @enum {string} */
            state: "waiting" | "building" | "finished";
            /** @description While it is building. */
            progress?: {
                phase: string;
                done: number;
                total: number;
            };
            build?: components["schemas"]["Build"];
        };
        /** @description A shop or a feed to follow. */
        SourceRequest: {
            /** @enum {string} */
            kind: "url" | "shopify" | "woocommerce";
            /** @description The address of the feed or of the shop. Without a scheme it is `https`. One that is sent back as it was shown stands for the stored one. */
            url: string;
            /**
             * @description A `catalog` replaces all products. An `update`, which only the kind `url` can be, patches those that its file names.
             * @default catalog
             * @enum {string}
             */
            role?: "catalog" | "update";
            /**
             * @description How often it is pulled. With 0, only on demand.
             * @default 60
             */
            every_minutes?: number;
            /** @description Left out, the stored ones are kept while the host stays the same. `null` removes them. */
            credentials?: {
                /** @description For a feed, or WooCommerce's consumer key. */
                username?: string;
                /** @description For a feed, or WooCommerce's consumer secret. */
                password?: string;
                /** @description Of a Shopify app, with `client_secret`. */
                client_id?: string;
                client_secret?: string;
                /** @description For Shopify's Admin API, in place of those two. */
                access_token?: string;
            } | null;
            /** @description What the platform signs its webhooks with. Left out, the stored one is kept. `null` removes it. */
            webhook_secret?: string | null;
        };
        /** @description How a source stands. It never holds a secret, and a viewer gets `null` for each `cause` and `build`. */
        Source: {
            name: string;
            /** @enum {string} */
            kind: "url" | "shopify" | "woocommerce";
            /** @description The address, with stars for what may be secret in its query. */
            url: string;
            /** @enum {string} */
            role: "catalog" | "update";
            every_minutes: number;
            has_credentials: boolean;
            has_webhook_secret: boolean;
            /** @description Where the platform is to send its webhooks. `null` for the kind `url`. */
            webhook_path: string | null;
            /**
             * @description `reading` and `building` mean that the shop has answered and accepted the credentials.
             * @enum {string}
             */
            state: "idle" | "waiting" | "connecting" | "reading" | "building";
            /** Format: date-time */
            next_pull_at: string | null;
            /** @description The pulls in a row that failed or were refused. */
            failures: number;
            /** @description Whether its pulls or its webhooks keep failing. */
            failing: boolean;
            warnings: string[];
            last_pull: {
                /** @enum {string} */
                outcome: "published" | "unchanged" | "refused" | "failed";
                /** @description Why it was refused or failed. */
                cause: string | null;
                /** Format: date-time */
                started_at: string;
                /** Format: date-time */
                finished_at: string;
                /** @description Whether a pull with `force` would publish it. */
                forcible: boolean;
                build: components["schemas"]["Build"] | null;
            } | null;
            last_webhook: {
                /** Format: date-time */
                received_at: string;
                /** @enum {string} */
                outcome: "applied" | "failed";
                cause: string | null;
            } | null;
        };
        /** @description One item, or a list of them. */
        Write: {
            data: components["schemas"]["Item"] | components["schemas"]["Item"][];
        };
        /** @description One patch, or a list of them. */
        Patches: {
            data: components["schemas"]["Patch"] | components["schemas"]["Patch"][];
        };
        /** @description A key to create. */
        NewKey: {
            /**
             * @description A `writer` key changes products, and does nothing else.
             * @enum {string}
             */
            kind: "publishable" | "secret" | "writer";
            /** @description What it is for. */
            name?: string;
            /** @description The only indexes that it reaches, which need not exist yet. Leave it out for all of them. */
            indexes?: string[];
        };
        /** @description An id. A whole number stands for its digits. */
        Id: string | number;
        /** @description All that is given must hold. */
        RuleCondition: {
            /** @description The whole query, in any case or inflection. */
            query?: string | string[];
            /** @description Words that the query holds, in any order, case or inflection. Of a list, one entry is enough. */
            contains?: string | string[];
            /** @description A path, with all below it. */
            category?: string[];
            /** @description The request's `scope`. */
            scope?: string;
        };
        /** @description One value of a field. */
        Scalar: string | number | boolean;
        /** @description A range of values. Either end may be absent. */
        Bucket: {
            /** @description Included. */
            from?: components["schemas"]["Scalar"];
            /** @description Excluded. */
            to?: components["schemas"]["Scalar"];
        };
        /** @description A field to count: its name, or an object with options. */
        FacetRequest: string | {
            /** @description Only values that this pattern, in RE2's syntax, matches whole. */
            include?: string;
            /** @description Only values in which each of these words begins a word. */
            query?: string;
            /** @description Each is counted. */
            ranges?: components["schemas"]["Bucket"][];
            /** @description Which values of a term facet come first: the commonest, which is the default; the least, with sizes from small to large; or those of a list, and then the commonest. */
            order?: ("count" | "value") | components["schemas"]["Scalar"][];
            /**
             * @description Whether a term facet also sums up its numbers.
             * @default false
             */
            stats?: boolean;
            /**
             * @description The default is `range` for numbers and times, and else `term`. `tree` is for `categories`.
             * @enum {string}
             */
            type?: "term" | "range" | "tree";
            /** @description A field, a level such as `categories.lvl1`, or `*` for every field. */
            field: string;
            /** @description What to show for the field. */
            name?: string;
            /**
             * @description How many values to list; in a tree, under each parent.
             * @default 10
             */
            size?: number;
        };
        /** @description The facets of one kind of page. */
        Context: {
            /** @description For people to know it by. */
            name?: string;
            /** @description The requests that it is for. */
            when?: components["schemas"]["RuleCondition"];
            /**
             * @description Whether it serves the requests that no other is for. Exactly one does.
             * @default false
             */
            fallback?: boolean;
            /** @description For a search that names none. */
            facets?: components["schemas"]["FacetRequest"][];
            /**
             * @description Whether the facets that suit the hits follow those that it lists.
             * @default false
             */
            auto_facets?: boolean;
        };
        /** @description What a campaign shows above the hits. */
        Banner: {
            /** @description A picture's address, which begins with `/`, `http://` or `https://`. */
            image?: string;
            /** @description Plain text. */
            title?: string;
            /** @description Plain text. */
            text?: string;
            /** @description Where it leads. It begins as `image` does. */
            url?: string;
        };
        /** @description A merchandiser's rule for some searches. */
        Campaign: {
            /** @description Shown in `_boosted_rules` and `campaigns`. */
            name?: string;
            /** @description The requests that it is for. */
            when?: components["schemas"]["RuleCondition"];
            /** @description A request with one of these in `boosting_tags` gets the campaign, whatever its `when`. */
            tags?: string[];
            /**
             * @description Whether only the requests with one of its `tags` get the campaign.
             * @default false
             */
            tagged_only?: boolean;
            /** @description An ISO 8601 date or time, in UTC unless it has an offset. */
            start_time?: string;
            /** @description The same. A date takes in that whole day. */
            end_time?: string;
            /** @description Only what meets this condition is found. */
            fq?: string;
            /**
             * @description The order of a search that has chosen none.
             * @enum {string}
             */
            sort?: "relevance" | "price_asc" | "price_desc" | "name_asc" | "name_desc" | "rating" | "popularity" | "newest" | "sale";
            /** @description Hits that meet this condition come first. */
            boost_fq?: string;
            /** @description The positions that its best hits take instead, from 0. */
            boost_positions?: number[];
            /** @description Ids and their positions, from 0. */
            pin?: {
                [key: string]: number;
            };
            /** @description Hits that meet this condition come last. */
            bury_fq?: string;
            /** @description Ids whose whole products are left out. */
            hide?: components["schemas"]["Id"][];
            /** @description An address that begins with `/`, `http://` or `https://`. */
            redirect?: string;
            /** @description Returned in `banners`. */
            banner?: components["schemas"]["Banner"];
            /** @description Any JSON of up to 16,000 characters, returned to every caller in `user_data`. */
            user_data?: unknown;
        };
        /** @description A trial of other settings on a share of the shoppers. */
        Experiment: {
            /** @description Names it in replies and routes, and decides which shoppers get the variant. */
            name: string;
            /**
             * @description The share of the shoppers who get the variant.
             * @default 0.5
             */
            share?: number;
            /**
             * @description The rate that decides the verdict.
             * @default conversion_rate
             * @enum {string}
             */
            measure?: "conversion_rate" | "click_rate";
            /** @description The keys that the variant has in place of the index's. `null` stands for a key's default. */
            settings: {
                [key: string]: unknown;
            };
        };
        /** @description The settings of one index. */
        Settings: {
            /**
             * @description The language of records that name none.
             * @default en
             */
            language?: string;
            /**
             * @description The currency of the prices. Absent: what the feed says, or else the default.
             * @default USD
             */
            currency?: string;
            /**
             * @description `public` lets the read routes answer without a key.
             * @default key
             * @enum {string}
             */
            access?: "key" | "public";
            /**
             * @description Gives each product a vector, for semantic search.
             * @default false
             */
            semantic?: boolean;
            /**
             * @description Whether prices, sizes and exclusions are read out of queries.
             * @default true
             */
            interpret?: boolean;
            /**
             * @description Whether searches use the ranking model, once a build has published one.
             * @default true
             */
            ranking_model?: boolean;
            /**
             * @description The fields that words are matched in, with their weights. `*` is all attributes.
             * @default {
             *       "title": 10,
             *       "brand": 8,
             *       "categories": 7,
             *       "color": 7,
             *       "variant_title": 6,
             *       "size": 6,
             *       "material": 5,
             *       "tags": 4,
             *       "type": 3,
             *       "*": 3,
             *       "description": 2
             *     }
             */
            searchable?: {
                [key: string]: number;
            };
            /**
             * @description The only fields that callers without a secret key may filter or facet on.
             * @default [
             *       "*"
             *     ]
             */
            allowed_filters?: string[];
            /** @description How long interactions are kept. Absent: without limit. */
            retention_days?: number;
            /** @description A feed's column names, each with the field that it gives. */
            columns?: {
                [key: string]: string;
            };
            /** @description The shop's address, for the `url` of products from a platform's export. Absent: what the feed's links or images tell. */
            base_url?: string;
            /** @description The code page of feeds that are not Unicode. */
            encoding?: string;
            /** @description Fields that a whole feed does not overwrite once a write or an update has set them. */
            live_fields?: string[];
            /** @description Fields that only a secret key or an admin can use, besides those that are private by default. */
            private_fields?: string[];
            /** @description Fields that shoppers may see although they would be private by default. */
            public_fields?: string[];
            /** @description Groups of words that find each other. */
            synonyms?: string[][];
            /** @description A broad word finds its narrow ones, and not the reverse. */
            hypernyms?: {
                [key: string]: string[];
            };
            /** @description A word, and its correction. */
            misspellings?: {
                [key: string]: string;
            };
            /** @description Two forms of one word. */
            irregular_words?: {
                [key: string]: string;
            };
            /** @description A word, and its base form. */
            stemming_overrides?: {
                [key: string]: string;
            };
            /** @description Dropped from queries. */
            ignored_words?: string[];
            /**
             * @description Whether Aisle's own vocabulary of shopping applies.
             * @default true
             */
            built_in_synonyms?: boolean;
            /** @description Named filters. */
            scopes?: {
                [key: string]: {
                    /** @description The scope's condition. */
                    fq?: string;
                };
            };
            /** @description The facets of each kind of page. */
            contexts?: components["schemas"]["Context"][];
            /** @description Merchandising rules. */
            campaigns?: components["schemas"]["Campaign"][];
            /** @description Trials of other settings on a share of the shoppers. */
            experiments?: components["schemas"]["Experiment"][];
        };
        /** @description Where distances are measured from. */
        Point: {
            /**
             * @description The field that holds the place.
             * @default location
             */
            field?: string;
            /** @description Degrees north. */
            lat: number;
            /** @description Degrees east. */
            lon: number;
            /**
             * @description Of every distance.
             * @default mile
             * @enum {string}
             */
            distance_unit?: "mile" | "km";
        };
        /** @description One criterion of an order. A missing value sorts last both ways. */
        SortKey: {
            /** @description A field, `_search_score`, `_geo_distance`, or a formula. */
            field: string;
            /**
             * @description The default is `desc`, and `asc` for `_geo_distance`.
             * @enum {string}
             */
            order?: "asc" | "desc";
            /** @description Lets near values tie, so that the next key orders them. */
            tie_breaker?: {
                /**
                 * @description How nearness is measured.
                 * @enum {string}
                 */
                type?: "relative_difference";
                /** @description The share by which neighbours may differ. */
                threshold?: number | string;
            };
            /** @description For `_geo_distance`. */
            geo?: components["schemas"]["Point"];
        };
        /** @description Values, a range that includes both ends, or buckets. An `any` or range filter on a faceted field leaves that facet's counts alone. */
        Filter: {
            /** @description The least value. */
            from?: components["schemas"]["Scalar"];
            /** @description The greatest value. */
            to?: components["schemas"]["Scalar"];
            /** @description Compared without case or outer spaces. */
            values?: components["schemas"]["Scalar"][];
            /** @description In place of values. */
            ranges?: components["schemas"]["Bucket"][];
            /**
             * @description How many of the values a variant must have.
             * @default any
             * @enum {string}
             */
            match?: "any" | "all" | "none";
            /**
             * @description Whether a record without the field is kept. The default is `ignore`, and `match` under `none`.
             * @enum {string}
             */
            missing?: "ignore" | "match";
        };
        /** @description All within a distance of a place. */
        Circle: {
            /**
             * @description The field that holds the place.
             * @default location
             */
            field?: string;
            /** @description Degrees north. */
            lat: number;
            /** @description Degrees east. */
            lon: number;
            /**
             * @description Of every distance.
             * @default mile
             * @enum {string}
             */
            distance_unit?: "mile" | "km";
            /** @description The radius. */
            distance: number;
        };
        /** @description A search. `null` is the same as leaving a field out. */
        SearchRequest: components["schemas"]["IndexChoice"] & components["schemas"]["Shopper"] & components["schemas"]["SearchFields"];
        /** @description The fields that a search and a preview share. */
        SearchFields: {
            /**
             * @description The order of the hits.
             * @default relevance
             * @enum {string}
             */
            sort?: "relevance" | "price_asc" | "price_desc" | "name_asc" | "name_desc" | "rating" | "popularity" | "newest" | "sale";
            /** @description In place of `sort`. */
            order_by?: components["schemas"]["SortKey"][];
            /** @description What the shopper typed; never syntax. Absent, empty or `*` is everything. */
            q?: string;
            /**
             * @description The last word is unfinished.
             * @default false
             */
            prefix?: boolean;
            /** @description A text that the hits should resemble. */
            like?: string;
            /** @description Hits in this language come first; none is left out. */
            language?: string;
            /** @description The only fields whose words count. */
            search_fields?: string[];
            /** @description Fields whose words do not count. */
            exclude_fields_from_search?: string[];
            /** @description Spelling correction. */
            spellcheck?: {
                /** @description `true` always corrects and `false` only suggests. Absent: corrects when the typed words match nothing. */
                enable_auto_spelling_correction?: boolean;
            };
            /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
            interpret?: boolean;
            /** @description Whether hits may lack some words. Absent: only when nothing matches in full. */
            enable_partial_match?: boolean;
            /** @description Partial matches come only when at most this many match in full. */
            enable_partial_match_threshold?: number;
            /**
             * @description `separated` lists partial matches apart, outside `total` and the facets.
             * @default blended
             * @enum {string}
             */
            partial_match_mode?: "blended" | "separated";
            /** @description Whether products that are near in meaning are partial matches. Absent: as the index is set. */
            enable_semantic_search?: boolean;
            /**
             * @description How near in meaning they must be.
             * @default 0.5
             */
            semantic_search_threshold?: number;
            /** @description A filter for each field. */
            filters?: {
                [key: string]: components["schemas"]["Filter"];
            };
            /**
             * @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`.
             * @default false
             */
            group_spellings?: boolean;
            /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
            fq?: string;
            /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
            category?: string | string[];
            /** @description The record's `type`. */
            type?: string;
            /** @description Ids that are hits whatever the words. */
            include?: components["schemas"]["Id"][];
            /** @description Ids to leave out. */
            exclude?: components["schemas"]["Id"][];
            /** @description A named filter of the settings. */
            scope?: string;
            /**
             * @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`.
             * @enum {string}
             */
            unavailable?: "show" | "hide" | "bury";
            /** @description Conditions on distance. */
            geo?: {
                /** @description A hit lies in all of them. */
                filter?: components["schemas"]["Circle"][];
                /** @description Hits within them come first. */
                boost?: components["schemas"]["Circle"][];
            };
            /** @description Words, phrases and conditions in the syntax of `fq`. */
            advanced_q?: string;
            /** @description Shown in `_boosted_rules`. */
            boost_rule_name?: string;
            /** @description Hits that meet this condition come first. */
            boost_fq?: string;
            /** @description The positions that its best hits take instead, from 0. */
            boost_positions?: number[];
            /** @description More rules. An earlier one is the stronger. */
            boost_rules?: {
                /** @description Hits that meet this condition come first. */
                boost_fq: string;
                /** @description Shown in `_boosted_rules`. */
                boost_rule_name?: string;
                /** @description The positions that its best hits take instead, from 0. */
                boost_positions?: number[];
            }[];
            /**
             * @description Whether the settings' campaigns apply.
             * @default true
             */
            enable_boosting_campaigns?: boolean;
            /** @description Campaigns with one of these tags apply, whatever their `when`. */
            boosting_tags?: string[];
            /** @description Spreads the values of each field named. */
            diversification?: {
                [key: string]: {
                    /**
                     * @description How many other hits stand between two with one value.
                     * @default 1
                     */
                    minimum_distance?: number;
                };
            };
            /** @description Puts products beside others. */
            anchoring_settings?: {
                /** @description The product to move. */
                product_id: components["schemas"]["Id"];
                /** @description The products that it goes beside. */
                anchor_ids: components["schemas"]["Id"][];
                /**
                 * @description -1 is just before the highest anchor, and 1 just after.
                 * @default -1
                 */
                relative_position?: number;
                /** @description An ISO 8601 date or time, in UTC unless it has an offset. */
                start_time?: string;
                /** @description The same. A date takes in that whole day. */
                end_time?: string;
            }[];
            /** @description Words that lift hits and filter none. */
            context_keywords?: string[];
            /** @description Ids of hits and their positions, from 0. Those products stay there while they are hits. */
            keep_positions?: {
                [key: string]: number;
            };
            /**
             * @description How much the shopper's profile counts; 0 is not at all.
             * @default 3
             */
            personalization_weight?: number;
            /** @description Interactions of this visit that are not in the log. */
            additional_interactions?: components["schemas"]["Interaction"][];
            /** @description Attributes of the shopper, which choose cohorts. */
            user_cohort?: {
                [key: string]: unknown;
            };
            /** @description Attributes of the visit. */
            custom_context?: {
                [key: string]: unknown;
            };
            /**
             * @description How many hits to skip. With `rows`, at most 10,000.
             * @default 0
             */
            start?: number;
            /**
             * @description The size of the page.
             * @default 20
             */
            rows?: number;
            /**
             * @description The fields of each hit; `product_id` always comes.
             * @default [
             *       "*"
             *     ]
             */
            fl?: string[];
            /** @description The fields of `_highlights`. */
            highlight?: string[];
            /**
             * @description Adds `_matched_fields`.
             * @default false
             */
            enable_matched_fields?: boolean;
            /**
             * @description Adds `_variants`.
             * @default false
             */
            include_variants?: boolean;
            /**
             * @description Adds `_explanation`. Needs a secret key or an admin.
             * @default false
             */
            explain?: boolean;
            /**
             * @description `false` counts and lists variants instead of products.
             * @default true
             */
            dedupe_product_group_id?: boolean;
            /**
             * @description Adds other ways to search for the words.
             * @default false
             */
            reformulations?: boolean;
            /** @description Without it, the matching context's facets come. */
            facets?: components["schemas"]["FacetRequest"][];
            /**
             * @description Where neither `facets` nor a context gives any, chooses facets that suit the hits. Also adds `sorts`.
             * @default false
             */
            auto_facets?: boolean;
            /** @description Asks whether some products are hits. */
            query_product_existence?: {
                /** @description The reply says of each whether it is among the hits, on any page. */
                product_ids?: components["schemas"]["Id"][];
            };
        };
        /** @description A search, and how to preview it. */
        PreviewRequest: {
            /** @description The ISO 8601 time that schedules go by, in UTC unless it has an offset. Absent: now. */
            at?: string;
            /**
             * @description Whose rights the search has. A `shopper` neither sees nor matches private fields; an admin still gets `explain`.
             * @default caller
             * @enum {string}
             */
            as?: "caller" | "shopper";
            /**
             * @description The settings to search under. The `published` ones follow recovery mode, as searches do.
             * @default draft
             * @enum {string}
             */
            of?: "draft" | "published";
        } & (components["schemas"]["IndexChoice"] & components["schemas"]["Shopper"] & components["schemas"]["SearchFields"]);
        /** @description What has been typed so far. */
        CompletionRequest: {
            /** @description The last word is unfinished unless a space follows it. */
            q?: string;
            /**
             * @description Completions for each field.
             * @default 5
             */
            rows?: number;
            /**
             * @description Record fields, `queries` or `historical_queries`.
             * @default [
             *       "title"
             *     ]
             */
            completion_fields?: string[];
            /** @description A filter for each field. */
            filters?: {
                [key: string]: components["schemas"]["Filter"];
            };
            /**
             * @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`.
             * @default false
             */
            group_spellings?: boolean;
            /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
            fq?: string;
            /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
            category?: string | string[];
            /** @description The record's `type`. */
            type?: string;
            /** @description Ids that are hits whatever the words. */
            include?: components["schemas"]["Id"][];
            /** @description Ids to leave out. */
            exclude?: components["schemas"]["Id"][];
            /** @description A named filter of the settings. */
            scope?: string;
            /**
             * @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`.
             * @enum {string}
             */
            unavailable?: "show" | "hide" | "bury";
            /** @description Conditions on distance. */
            geo?: {
                /** @description A hit lies in all of them. */
                filter?: components["schemas"]["Circle"][];
                /** @description Hits within them come first. */
                boost?: components["schemas"]["Circle"][];
            };
            /** @description Shown in `_boosted_rules`. */
            boost_rule_name?: string;
            /** @description Hits that meet this condition come first. */
            boost_fq?: string;
            /** @description The positions that its best hits take instead, from 0. */
            boost_positions?: number[];
            /** @description More rules. An earlier one is the stronger. */
            boost_rules?: {
                /** @description Hits that meet this condition come first. */
                boost_fq: string;
                /** @description Shown in `_boosted_rules`. */
                boost_rule_name?: string;
                /** @description The positions that its best hits take instead, from 0. */
                boost_positions?: number[];
            }[];
            /**
             * @description Whether the settings' campaigns apply.
             * @default true
             */
            enable_boosting_campaigns?: boolean;
            /** @description Campaigns with one of these tags apply, whatever their `when`. */
            boosting_tags?: string[];
            /**
             * @description How much the shopper's profile counts; 0 is not at all.
             * @default 3
             */
            personalization_weight?: number;
            /** @description Interactions of this visit that are not in the log. */
            additional_interactions?: components["schemas"]["Interaction"][];
            /** @description Attributes of the shopper, which choose cohorts. */
            user_cohort?: {
                [key: string]: unknown;
            };
            /** @description Attributes of the visit. */
            custom_context?: {
                [key: string]: unknown;
            };
            /** @description Hits in this language come first; none is left out. */
            language?: string;
            /**
             * @description How many people must have made a past query.
             * @default 5
             */
            min_query_users?: number;
            /** @description The fields of each title's `product`; `product_id` always comes. */
            fl?: string[];
            /**
             * @description `false` counts and lists variants instead of products.
             * @default true
             */
            dedupe_product_group_id?: boolean;
            /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
            interpret?: boolean;
        } & (components["schemas"]["IndexChoice"] & components["schemas"]["Shopper"]);
        /** @description What to recommend. Here the default of `unavailable` is `hide`. */
        RecommendationRequest: {
            /**
             * @description What to recommend: products like `product_ids`, those bought with them, those that are gaining interest, or those that suit the shopper.
             * @enum {string}
             */
            model: "similar" | "bought_together" | "trending" | "for_you";
            /** @description The variants or products that the page is about. They are never recommended, and unknown ones are ignored. */
            product_ids?: components["schemas"]["Id"][];
            /**
             * @description The most products to recommend.
             * @default 10
             */
            rows?: number;
            /**
             * @description The fields of each hit; `product_id` always comes.
             * @default [
             *       "*"
             *     ]
             */
            fl?: string[];
            /** @description A filter for each field. */
            filters?: {
                [key: string]: components["schemas"]["Filter"];
            };
            /**
             * @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`.
             * @default false
             */
            group_spellings?: boolean;
            /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
            fq?: string;
            /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
            category?: string | string[];
            /** @description The record's `type`. */
            type?: string;
            /** @description Ids that are hits whatever the words. */
            include?: components["schemas"]["Id"][];
            /** @description Ids to leave out. */
            exclude?: components["schemas"]["Id"][];
            /** @description A named filter of the settings. */
            scope?: string;
            /**
             * @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`.
             * @enum {string}
             */
            unavailable?: "show" | "hide" | "bury";
            /** @description Conditions on distance. */
            geo?: {
                /** @description A hit lies in all of them. */
                filter?: components["schemas"]["Circle"][];
                /** @description Hits within them come first. */
                boost?: components["schemas"]["Circle"][];
            };
            /**
             * @description How much the shopper's profile counts; 0 is not at all.
             * @default 3
             */
            personalization_weight?: number;
            /** @description Interactions of this visit that are not in the log. */
            additional_interactions?: components["schemas"]["Interaction"][];
            /** @description Attributes of the shopper, which choose cohorts. */
            user_cohort?: {
                [key: string]: unknown;
            };
            /** @description Attributes of the visit. */
            custom_context?: {
                [key: string]: unknown;
            };
        } & (components["schemas"]["IndexChoice"] & components["schemas"]["Shopper"]);
    };
    responses: {
        /** @description A refusal: 401 without a valid credential, 403 if it may not ask for this, 404, 405, 413 for a body over 4 MB, 414 or 431 for an address and headers over 10,240 bytes, 422 for bad input, or 400 from the products API. */
        Refusal: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Refusal"];
            };
        };
        /** @description The draft has changed since the tag in `If-Match`. */
        Stale: {
            headers: {
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Refusal"];
            };
        };
        /** @description Try again: too many logins have failed (429), or the store cannot be reached (503). */
        Later: {
            headers: {
                /** @description Seconds to wait. */
                "Retry-After"?: number;
                [name: string]: unknown;
            };
            content: {
                "application/json": components["schemas"]["Refusal"];
            };
        };
    };
    parameters: {
        /** @description The index's name. */
        index: string;
        /** @description The source's name, which you make up. */
        sourceName: string;
        /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
        recordId: string;
        /** @description Gives each item all the records of its product. */
        withVariants: "variants";
        /** @description `filter[field]=value`, or `filter[field]={"in": ["a", "b"]}`. All must hold. */
        filter: {
            [key: string]: string;
        };
        /** @description `false` saves the good items although others are bad. */
        transactional: boolean;
        /** @description The draft's `ETag` as it was last seen, or `*`. */
        ifMatch: string;
        /** @description The index's name. */
        engine_id: string;
        /** @description The kind of thing sought, for the index mappings. */
        source: string;
        /** @description A store, for the index mappings. */
        store: string;
        /** @description A locale, for the index mappings. */
        locale: string;
        /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
        user_id: string;
        /** @description A visitor's random id. */
        anonymous_id: string;
        /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
        user_hash: string;
        /** @description The order of the hits. */
        sort: "relevance" | "price_asc" | "price_desc" | "name_asc" | "name_desc" | "rating" | "popularity" | "newest" | "sale";
        /** @description What the shopper typed; never syntax. Absent, empty or `*` is everything. */
        q: string;
        /** @description The last word is unfinished. */
        prefix: boolean;
        /** @description A text that the hits should resemble. */
        like: string;
        /** @description Hits in this language come first; none is left out. */
        language: string;
        /** @description The only fields whose words count. */
        search_fields: string[];
        /** @description Fields whose words do not count. */
        exclude_fields_from_search: string[];
        /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
        interpret: boolean;
        /** @description Whether hits may lack some words. Absent: only when nothing matches in full. */
        enable_partial_match: boolean;
        /** @description Partial matches come only when at most this many match in full. */
        enable_partial_match_threshold: number;
        /** @description `separated` lists partial matches apart, outside `total` and the facets. */
        partial_match_mode: "blended" | "separated";
        /** @description Whether products that are near in meaning are partial matches. Absent: as the index is set. */
        enable_semantic_search: boolean;
        /** @description How near in meaning they must be. */
        semantic_search_threshold: number;
        /** @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`. */
        group_spellings: boolean;
        /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
        fq: string;
        /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
        category: string;
        /** @description The record's `type`. */
        type: string;
        /** @description Ids that are hits whatever the words. */
        include: string[];
        /** @description Ids to leave out. */
        exclude: string[];
        /** @description A named filter of the settings. */
        scope: string;
        /** @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`. */
        unavailable: "show" | "hide" | "bury";
        /** @description Words, phrases and conditions in the syntax of `fq`. */
        advanced_q: string;
        /** @description Shown in `_boosted_rules`. */
        boost_rule_name: string;
        /** @description Hits that meet this condition come first. */
        boost_fq: string;
        /** @description The positions that its best hits take instead, from 0. */
        boost_positions: number[];
        /** @description Whether the settings' campaigns apply. */
        enable_boosting_campaigns: boolean;
        /** @description Campaigns with one of these tags apply, whatever their `when`. */
        boosting_tags: string[];
        /** @description Words that lift hits and filter none. */
        context_keywords: string[];
        /** @description How much the shopper's profile counts; 0 is not at all. */
        personalization_weight: number;
        /** @description How many hits to skip. With `rows`, at most 10,000. */
        start: number;
        /** @description The size of the page. */
        rows: number;
        /** @description The fields of each hit; `product_id` always comes. */
        fl: string[];
        /** @description The fields of `_highlights`. */
        highlight: string[];
        /** @description Adds `_matched_fields`. */
        enable_matched_fields: boolean;
        /** @description Adds `_variants`. */
        include_variants: boolean;
        /** @description Adds `_explanation`. Needs a secret key or an admin. */
        explain: boolean;
        /** @description `false` counts and lists variants instead of products. */
        dedupe_product_group_id: boolean;
        /** @description Adds other ways to search for the words. */
        reformulations: boolean;
        /** @description Without it, the matching context's facets come. */
        facets: string[];
        /** @description Where neither `facets` nor a context gives any, chooses facets that suit the hits. Also adds `sorts`. */
        auto_facets: boolean;
        /** @description Record fields, `queries` or `historical_queries`. */
        completion_fields: string[];
        /** @description How many people must have made a past query. */
        min_query_users: number;
        /** @description What to recommend: products like `product_ids`, those bought with them, those that are gaining interest, or those that suit the shopper. */
        model: "similar" | "bought_together" | "trending" | "for_you";
        /** @description The variants or products that the page is about. They are never recommended, and unknown ones are ignored. */
        product_ids: string[];
    };
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    searchByUrl: {
        parameters: {
            query?: {
                /** @description The index's name. */
                engine_id?: components["parameters"]["engine_id"];
                /** @description The kind of thing sought, for the index mappings. */
                source?: components["parameters"]["source"];
                /** @description A store, for the index mappings. */
                store?: components["parameters"]["store"];
                /** @description A locale, for the index mappings. */
                locale?: components["parameters"]["locale"];
                /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
                user_id?: components["parameters"]["user_id"];
                /** @description A visitor's random id. */
                anonymous_id?: components["parameters"]["anonymous_id"];
                /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
                user_hash?: components["parameters"]["user_hash"];
                /** @description The order of the hits. */
                sort?: components["parameters"]["sort"];
                /** @description What the shopper typed; never syntax. Absent, empty or `*` is everything. */
                q?: components["parameters"]["q"];
                /** @description The last word is unfinished. */
                prefix?: components["parameters"]["prefix"];
                /** @description A text that the hits should resemble. */
                like?: components["parameters"]["like"];
                /** @description Hits in this language come first; none is left out. */
                language?: components["parameters"]["language"];
                /** @description The only fields whose words count. */
                search_fields?: components["parameters"]["search_fields"];
                /** @description Fields whose words do not count. */
                exclude_fields_from_search?: components["parameters"]["exclude_fields_from_search"];
                /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
                interpret?: components["parameters"]["interpret"];
                /** @description Whether hits may lack some words. Absent: only when nothing matches in full. */
                enable_partial_match?: components["parameters"]["enable_partial_match"];
                /** @description Partial matches come only when at most this many match in full. */
                enable_partial_match_threshold?: components["parameters"]["enable_partial_match_threshold"];
                /** @description `separated` lists partial matches apart, outside `total` and the facets. */
                partial_match_mode?: components["parameters"]["partial_match_mode"];
                /** @description Whether products that are near in meaning are partial matches. Absent: as the index is set. */
                enable_semantic_search?: components["parameters"]["enable_semantic_search"];
                /** @description How near in meaning they must be. */
                semantic_search_threshold?: components["parameters"]["semantic_search_threshold"];
                /** @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`. */
                group_spellings?: components["parameters"]["group_spellings"];
                /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
                fq?: components["parameters"]["fq"];
                /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
                category?: components["parameters"]["category"];
                /** @description The record's `type`. */
                type?: components["parameters"]["type"];
                /** @description Ids that are hits whatever the words. */
                include?: components["parameters"]["include"];
                /** @description Ids to leave out. */
                exclude?: components["parameters"]["exclude"];
                /** @description A named filter of the settings. */
                scope?: components["parameters"]["scope"];
                /** @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`. */
                unavailable?: components["parameters"]["unavailable"];
                /** @description Words, phrases and conditions in the syntax of `fq`. */
                advanced_q?: components["parameters"]["advanced_q"];
                /** @description Shown in `_boosted_rules`. */
                boost_rule_name?: components["parameters"]["boost_rule_name"];
                /** @description Hits that meet this condition come first. */
                boost_fq?: components["parameters"]["boost_fq"];
                /** @description The positions that its best hits take instead, from 0. */
                boost_positions?: components["parameters"]["boost_positions"];
                /** @description Whether the settings' campaigns apply. */
                enable_boosting_campaigns?: components["parameters"]["enable_boosting_campaigns"];
                /** @description Campaigns with one of these tags apply, whatever their `when`. */
                boosting_tags?: components["parameters"]["boosting_tags"];
                /** @description Words that lift hits and filter none. */
                context_keywords?: components["parameters"]["context_keywords"];
                /** @description How much the shopper's profile counts; 0 is not at all. */
                personalization_weight?: components["parameters"]["personalization_weight"];
                /** @description How many hits to skip. With `rows`, at most 10,000. */
                start?: components["parameters"]["start"];
                /** @description The size of the page. */
                rows?: components["parameters"]["rows"];
                /** @description The fields of each hit; `product_id` always comes. */
                fl?: components["parameters"]["fl"];
                /** @description The fields of `_highlights`. */
                highlight?: components["parameters"]["highlight"];
                /** @description Adds `_matched_fields`. */
                enable_matched_fields?: components["parameters"]["enable_matched_fields"];
                /** @description Adds `_variants`. */
                include_variants?: components["parameters"]["include_variants"];
                /** @description Adds `_explanation`. Needs a secret key or an admin. */
                explain?: components["parameters"]["explain"];
                /** @description `false` counts and lists variants instead of products. */
                dedupe_product_group_id?: components["parameters"]["dedupe_product_group_id"];
                /** @description Adds other ways to search for the words. */
                reformulations?: components["parameters"]["reformulations"];
                /** @description Without it, the matching context's facets come. */
                facets?: components["parameters"]["facets"];
                /** @description Where neither `facets` nor a context gives any, chooses facets that suit the hits. Also adds `sorts`. */
                auto_facets?: components["parameters"]["auto_facets"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The hits, their total, and facets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    search: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SearchRequest"];
            };
        };
        responses: {
            /** @description The hits, their total, and facets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    facetsByUrl: {
        parameters: {
            query?: {
                /** @description The index's name. */
                engine_id?: components["parameters"]["engine_id"];
                /** @description The kind of thing sought, for the index mappings. */
                source?: components["parameters"]["source"];
                /** @description A store, for the index mappings. */
                store?: components["parameters"]["store"];
                /** @description A locale, for the index mappings. */
                locale?: components["parameters"]["locale"];
                /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
                user_id?: components["parameters"]["user_id"];
                /** @description A visitor's random id. */
                anonymous_id?: components["parameters"]["anonymous_id"];
                /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
                user_hash?: components["parameters"]["user_hash"];
                /** @description The order of the hits. */
                sort?: components["parameters"]["sort"];
                /** @description What the shopper typed; never syntax. Absent, empty or `*` is everything. */
                q?: components["parameters"]["q"];
                /** @description The last word is unfinished. */
                prefix?: components["parameters"]["prefix"];
                /** @description A text that the hits should resemble. */
                like?: components["parameters"]["like"];
                /** @description Hits in this language come first; none is left out. */
                language?: components["parameters"]["language"];
                /** @description The only fields whose words count. */
                search_fields?: components["parameters"]["search_fields"];
                /** @description Fields whose words do not count. */
                exclude_fields_from_search?: components["parameters"]["exclude_fields_from_search"];
                /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
                interpret?: components["parameters"]["interpret"];
                /** @description Whether hits may lack some words. Absent: only when nothing matches in full. */
                enable_partial_match?: components["parameters"]["enable_partial_match"];
                /** @description Partial matches come only when at most this many match in full. */
                enable_partial_match_threshold?: components["parameters"]["enable_partial_match_threshold"];
                /** @description `separated` lists partial matches apart, outside `total` and the facets. */
                partial_match_mode?: components["parameters"]["partial_match_mode"];
                /** @description Whether products that are near in meaning are partial matches. Absent: as the index is set. */
                enable_semantic_search?: components["parameters"]["enable_semantic_search"];
                /** @description How near in meaning they must be. */
                semantic_search_threshold?: components["parameters"]["semantic_search_threshold"];
                /** @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`. */
                group_spellings?: components["parameters"]["group_spellings"];
                /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
                fq?: components["parameters"]["fq"];
                /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
                category?: components["parameters"]["category"];
                /** @description The record's `type`. */
                type?: components["parameters"]["type"];
                /** @description Ids that are hits whatever the words. */
                include?: components["parameters"]["include"];
                /** @description Ids to leave out. */
                exclude?: components["parameters"]["exclude"];
                /** @description A named filter of the settings. */
                scope?: components["parameters"]["scope"];
                /** @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`. */
                unavailable?: components["parameters"]["unavailable"];
                /** @description Words, phrases and conditions in the syntax of `fq`. */
                advanced_q?: components["parameters"]["advanced_q"];
                /** @description Shown in `_boosted_rules`. */
                boost_rule_name?: components["parameters"]["boost_rule_name"];
                /** @description Hits that meet this condition come first. */
                boost_fq?: components["parameters"]["boost_fq"];
                /** @description The positions that its best hits take instead, from 0. */
                boost_positions?: components["parameters"]["boost_positions"];
                /** @description Whether the settings' campaigns apply. */
                enable_boosting_campaigns?: components["parameters"]["enable_boosting_campaigns"];
                /** @description Campaigns with one of these tags apply, whatever their `when`. */
                boosting_tags?: components["parameters"]["boosting_tags"];
                /** @description Words that lift hits and filter none. */
                context_keywords?: components["parameters"]["context_keywords"];
                /** @description How much the shopper's profile counts; 0 is not at all. */
                personalization_weight?: components["parameters"]["personalization_weight"];
                /** @description How many hits to skip. With `rows`, at most 10,000. */
                start?: components["parameters"]["start"];
                /** @description The size of the page. */
                rows?: components["parameters"]["rows"];
                /** @description The fields of each hit; `product_id` always comes. */
                fl?: components["parameters"]["fl"];
                /** @description The fields of `_highlights`. */
                highlight?: components["parameters"]["highlight"];
                /** @description Adds `_matched_fields`. */
                enable_matched_fields?: components["parameters"]["enable_matched_fields"];
                /** @description Adds `_variants`. */
                include_variants?: components["parameters"]["include_variants"];
                /** @description Adds `_explanation`. Needs a secret key or an admin. */
                explain?: components["parameters"]["explain"];
                /** @description `false` counts and lists variants instead of products. */
                dedupe_product_group_id?: components["parameters"]["dedupe_product_group_id"];
                /** @description Adds other ways to search for the words. */
                reformulations?: components["parameters"]["reformulations"];
                /** @description Without it, the matching context's facets come. */
                facets?: components["parameters"]["facets"];
                /** @description Where neither `facets` nor a context gives any, chooses facets that suit the hits. Also adds `sorts`. */
                auto_facets?: components["parameters"]["auto_facets"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The total and the facets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FacetsReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    facets: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SearchRequest"];
            };
        };
        responses: {
            /** @description The total and the facets. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["FacetsReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    autocompleteByUrl: {
        parameters: {
            query?: {
                /** @description The index's name. */
                engine_id?: components["parameters"]["engine_id"];
                /** @description The kind of thing sought, for the index mappings. */
                source?: components["parameters"]["source"];
                /** @description A store, for the index mappings. */
                store?: components["parameters"]["store"];
                /** @description A locale, for the index mappings. */
                locale?: components["parameters"]["locale"];
                /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
                user_id?: components["parameters"]["user_id"];
                /** @description A visitor's random id. */
                anonymous_id?: components["parameters"]["anonymous_id"];
                /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
                user_hash?: components["parameters"]["user_hash"];
                /** @description The last word is unfinished unless a space follows it. */
                q?: string;
                /** @description Completions for each field. */
                rows?: number;
                /** @description Record fields, `queries` or `historical_queries`. */
                completion_fields?: components["parameters"]["completion_fields"];
                /** @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`. */
                group_spellings?: components["parameters"]["group_spellings"];
                /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
                fq?: components["parameters"]["fq"];
                /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
                category?: components["parameters"]["category"];
                /** @description The record's `type`. */
                type?: components["parameters"]["type"];
                /** @description Ids that are hits whatever the words. */
                include?: components["parameters"]["include"];
                /** @description Ids to leave out. */
                exclude?: components["parameters"]["exclude"];
                /** @description A named filter of the settings. */
                scope?: components["parameters"]["scope"];
                /** @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`. */
                unavailable?: components["parameters"]["unavailable"];
                /** @description Shown in `_boosted_rules`. */
                boost_rule_name?: components["parameters"]["boost_rule_name"];
                /** @description Hits that meet this condition come first. */
                boost_fq?: components["parameters"]["boost_fq"];
                /** @description The positions that its best hits take instead, from 0. */
                boost_positions?: components["parameters"]["boost_positions"];
                /** @description Whether the settings' campaigns apply. */
                enable_boosting_campaigns?: components["parameters"]["enable_boosting_campaigns"];
                /** @description Campaigns with one of these tags apply, whatever their `when`. */
                boosting_tags?: components["parameters"]["boosting_tags"];
                /** @description How much the shopper's profile counts; 0 is not at all. */
                personalization_weight?: components["parameters"]["personalization_weight"];
                /** @description Hits in this language come first; none is left out. */
                language?: components["parameters"]["language"];
                /** @description How many people must have made a past query. */
                min_query_users?: components["parameters"]["min_query_users"];
                /** @description The fields of each title's `product`; `product_id` always comes. */
                fl?: string[];
                /** @description `false` counts and lists variants instead of products. */
                dedupe_product_group_id?: components["parameters"]["dedupe_product_group_id"];
                /** @description Whether prices, sizes and exclusions are read out of `q`. The default is the setting of this name. */
                interpret?: components["parameters"]["interpret"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The completions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompletionReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    autocomplete: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["CompletionRequest"];
            };
        };
        responses: {
            /** @description The completions. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CompletionReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    recommendByUrl: {
        parameters: {
            query: {
                /** @description The index's name. */
                engine_id?: components["parameters"]["engine_id"];
                /** @description The kind of thing sought, for the index mappings. */
                source?: components["parameters"]["source"];
                /** @description A store, for the index mappings. */
                store?: components["parameters"]["store"];
                /** @description A locale, for the index mappings. */
                locale?: components["parameters"]["locale"];
                /** @description A customer's id. It needs `user_hash`, except from a secret key, an admin or that user's token. */
                user_id?: components["parameters"]["user_id"];
                /** @description A visitor's random id. */
                anonymous_id?: components["parameters"]["anonymous_id"];
                /** @description The hex HMAC-SHA256 of `user_id` under a secret key. */
                user_hash?: components["parameters"]["user_hash"];
                /** @description What to recommend: products like `product_ids`, those bought with them, those that are gaining interest, or those that suit the shopper. */
                model: components["parameters"]["model"];
                /** @description The variants or products that the page is about. They are never recommended, and unknown ones are ignored. */
                product_ids?: components["parameters"]["product_ids"];
                /** @description The most products to recommend. */
                rows?: number;
                /** @description The fields of each hit; `product_id` always comes. */
                fl?: components["parameters"]["fl"];
                /** @description Takes the spellings of a value, such as `Grey` and `gray`, for one in term facets and `filters`. */
                group_spellings?: components["parameters"]["group_spellings"];
                /** @description A condition in Solr's syntax, such as `size:(M OR L)`. */
                fq?: components["parameters"]["fq"];
                /** @description A path from the top, with all below it: names joined by ` > `, or in a body also a list. */
                category?: components["parameters"]["category"];
                /** @description The record's `type`. */
                type?: components["parameters"]["type"];
                /** @description Ids that are hits whatever the words. */
                include?: components["parameters"]["include"];
                /** @description Ids to leave out. */
                exclude?: components["parameters"]["exclude"];
                /** @description A named filter of the settings. */
                scope?: components["parameters"]["scope"];
                /** @description What becomes of sold-out variants. The default is `bury` under relevance order, and else `show`. */
                unavailable?: components["parameters"]["unavailable"];
                /** @description How much the shopper's profile counts; 0 is not at all. */
                personalization_weight?: components["parameters"]["personalization_weight"];
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The recommended products. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecommendationReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    recommend: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["RecommendationRequest"];
            };
        };
        responses: {
            /** @description The recommended products. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RecommendationReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    multiSearch: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    searches: components["schemas"]["SearchRequest"][];
                };
            };
        };
        responses: {
            /** @description For each search, in order, its reply or its refusal. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description The id under which the request is logged. */
                        request_id: string;
                        /** @description Whole milliseconds in the handler. */
                        took: number;
                        results: (components["schemas"]["SearchReply"] | components["schemas"]["Refusal"])[];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    health: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It can serve. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        status: "ok";
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    openApi: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description An OpenAPI 3.1 document. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            /** @description `If-None-Match` holds the `ETag` of this description. */
            304: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listIndexes: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How each stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Index"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getIndex: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Index"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    deleteIndex: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is deleted. Searches get a 404 once the builder has run, as a rule within seconds. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    startBuild: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The build is asked for. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getMappings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The mappings. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mappings"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putMappings: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Mappings"];
            };
        };
        responses: {
            /** @description The mappings, which searches use within ten seconds. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mappings"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putUploadPart: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description An id that you make up: 1 to 64 lower-case letters, digits and hyphens. */
                id: string;
                /** @description The part's place in the file. */
                number: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/octet-stream": Blob;
            };
        };
        responses: {
            /** @description It is stored. A part may be sent again. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getUpload: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description An id that you make up: 1 to 64 lower-case letters, digits and hyphens. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Upload"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    buildUpload: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description An id that you make up: 1 to 64 lower-case letters, digits and hyphens. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description The file's name. */
                    name?: string;
                    /** @description How many were sent. */
                    parts: number;
                    /** @description Their bytes together. */
                    size: number;
                    /**
                     * @description Publishes even if over half of the products would go.
                     * @default false
                     */
                    force?: boolean;
                };
            };
        };
        responses: {
            /** @description The build is asked for. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Upload"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getFeeds: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The index need not exist yet. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Feeds"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listSkippedRows: {
        parameters: {
            query?: {
                offset?: number;
                limit?: number;
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description That of `last_feed` or `last_update`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page of them. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description How many are listed: a million at most. */
                        total: number;
                        data: components["schemas"]["SkippedRow"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listSources: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Each source, and how it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Source"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How it stands. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SourceRequest"];
            };
        };
        responses: {
            /** @description It is saved. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    deleteSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is gone, with its secrets. The products stay. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    pullSource: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Publishes even if half of the products or more would go.
                     * @default false
                     */
                    force?: boolean;
                };
            };
        };
        responses: {
            /** @description The pull is asked for. Read the source until it is `idle` and has a newer `last_pull`. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Source"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    postWebhook: {
        parameters: {
            query?: never;
            header?: {
                /** @description From Shopify: what happened. */
                "X-Shopify-Topic"?: string;
                /** @description From Shopify: the body's HMAC-SHA256, in Base64. */
                "X-Shopify-Hmac-Sha256"?: string;
                /** @description From Shopify: when it happened. */
                "X-Shopify-Triggered-At"?: string;
                /** @description From WooCommerce: what happened. */
                "X-WC-Webhook-Topic"?: string;
                /** @description From WooCommerce: the body's HMAC-SHA256, in Base64. */
                "X-WC-Webhook-Signature"?: string;
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The source's name, which you make up. */
                name: components["parameters"]["sourceName"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": Record<string, never>;
            };
        };
        responses: {
            /** @description It has arrived. The source's `last_webhook` says what came of it. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @description `false` for WooCommerce's ping and for a topic outside the catalog, which are not stored. */
                        accepted: boolean;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listProducts: {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
                /** @description `filter[field]=value`, or `filter[field]={"in": ["a", "b"]}`. All must hold. */
                filter?: components["parameters"]["filter"];
                /** @description How many records to skip. */
                "page[offset]"?: number;
                /** @description The size of the page. */
                "page[limit]"?: number;
                /** @description Gives each item all the records of its product. */
                include?: components["parameters"]["withVariants"];
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A page, which shows every acknowledged write. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredItem"][];
                        total: number;
                        links: {
                            /** @description The path of the next page. */
                            next?: string;
                        };
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putProducts: {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
            };
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Write"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    createProducts: {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
            };
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Write"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    deleteProducts: {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
                /** @description `filter[field]=value`, or `filter[field]={"in": ["a", "b"]}`. All must hold. */
                filter?: components["parameters"]["filter"];
                /** @description Removes only this many. */
                "page[limit]"?: number;
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They are removed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    patchProducts: {
        parameters: {
            query?: {
                /** @description Makes the request one about this id, as on `/products/{id}`. Unlike a path, it carries any id. It excludes `filter` and `page`. */
                id?: components["parameters"]["recordId"];
            };
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Patches"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getProduct: {
        parameters: {
            query?: {
                /** @description Gives each item all the records of its product. */
                include?: components["parameters"]["withVariants"];
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description A list of that one item. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["StoredItem"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putProduct: {
        parameters: {
            query?: never;
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Write"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    createProduct: {
        parameters: {
            query?: never;
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Write"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    deleteProduct: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It is removed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    patchProduct: {
        parameters: {
            query?: never;
            header?: {
                /** @description `false` saves the good items although others are bad. */
                "X-Is-Transactional"?: components["parameters"]["transactional"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A `product_id`, or else a `product_group_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/products?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["Patches"];
            };
        };
        responses: {
            /** @description The items as stored. Searches show them after the build that this starts. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Saved"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getDraft: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The draft. */
            200: {
                headers: {
                    /** @description The draft's version, for `If-Match`. */
                    ETag?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Settings"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    putDraft: {
        parameters: {
            query?: never;
            header?: {
                /** @description The draft's `ETag` as it was last seen, or `*`. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["Settings"];
            };
        };
        responses: {
            /** @description The draft, which is saved even if it would not validate. */
            200: {
                headers: {
                    /** @description The draft's version, for `If-Match`. */
                    ETag?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Settings"];
                };
            };
            412: components["responses"]["Stale"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    discardDraft: {
        parameters: {
            query?: never;
            header?: {
                /** @description The draft's `ETag` as it was last seen, or `*`. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The draft without them. */
            200: {
                headers: {
                    /** @description The draft's version, for `If-Match`. */
                    ETag?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Settings"];
                };
            };
            412: components["responses"]["Stale"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    readSettingsSchema: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The JSON Schema of the settings, with `Settings` and its parts under `$defs`. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    validateDraft: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Whether it can be published, and what that would change. */
            200: {
                headers: {
                    /** @description The draft's version, for `If-Match`. */
                    ETag?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        valid: boolean;
                        problems: components["schemas"]["Problem"][];
                        /** @description Valid settings that cannot have their effect on this catalog. Empty for a viewer. */
                        warnings: components["schemas"]["Warning"][];
                        /** @description The unpublished differences. */
                        changes: number;
                        /** @description Edits that the draft lacks, since what they changed is no longer published. */
                        set_aside?: components["schemas"]["Difference"][];
                        differences?: components["schemas"]["Difference"][];
                        /** @description How many are not listed. */
                        more_differences?: number;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getCampaignStates: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The draft's campaigns, held against the publication that is serving. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CampaignStates"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getSynonymState: {
        parameters: {
            query?: {
                /** @description The query. */
                q?: string;
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The state of the groups of synonyms that list the whole query. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        state: components["schemas"]["SynonymState"];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listFields: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Every field that some published record has, by name. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Field"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    preview: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PreviewRequest"];
            };
        };
        responses: {
            /** @description The reply of a search. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SearchReply"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listPublications: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The newest first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: {
                            number: number;
                            /** @description `feed`, `update`, `settings`, `reactivation`, `recovery`, `changes` or `interactions`. */
                            reason: string;
                            /** Format: date-time */
                            created_at: string;
                            products: number;
                            /** @description What it changed, in words. */
                            summary: string;
                            /** @description The first ten. Empty if release 0.1.0 made it. */
                            authors: components["schemas"]["Author"][];
                        }[];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    publish: {
        parameters: {
            query?: never;
            header?: {
                /** @description The draft's `ETag` as it was last seen, or `*`. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It will be published. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            412: components["responses"]["Stale"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    comparePublications: {
        parameters: {
            query: {
                /** @description One publication's number. */
                from: number;
                /** @description The other's. */
                to: number;
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description How their settings and products differ. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        differences: components["schemas"]["Difference"][];
                        /** @description How many are not listed. */
                        more_differences?: number;
                        products: {
                            added: number;
                            removed: number;
                            changed: number;
                        };
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    reactivate: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description A kept publication's number. */
                number: number;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": {
                    /**
                     * @description Brings its products back too.
                     * @default false
                     */
                    with_catalog?: boolean;
                };
            };
        };
        responses: {
            /** @description A new publication will have them. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    setRecovery: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @description Whether searches ignore dictionaries, campaigns and personalization. */
                    active: boolean;
                };
            };
        };
        responses: {
            /** @description The change is logged. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        active: boolean;
                        /** @description Its number in the change log. */
                        change: number;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    postInteractions: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": ({
                    data: components["schemas"]["Interaction"] | components["schemas"]["Interaction"][];
                } & {
                    [key: string]: unknown;
                }) & components["schemas"]["IndexChoice"];
            };
        };
        responses: {
            /** @description The receipt. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    postUsers: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    data: components["schemas"]["User"] | components["schemas"]["User"][];
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The receipt. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Receipt"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    eraseUserByQuery: {
        parameters: {
            query: {
                /** @description A `user_id` or an `anonymous_id`. */
                id: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The next build of each index erases them. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        message: string;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    eraseUser: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description A `user_id` or an `anonymous_id`. Send one that may hold `?`, `#` or `/`, or be `.` or `..`, as `/v1/users?id=`. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The next build of each index erases them. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        message: string;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listSuggestedSynonyms: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Those of the most people come first. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["SuggestedSynonym"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getRankingModel: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RankingModel"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getAnalytics: {
        parameters: {
            query?: {
                /** @description Up to and with today. */
                days?: number;
                /** @description Queries in each list. */
                rows?: number;
            };
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Analytics"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listExperiments: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The reports. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["ExperimentReport"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    startExperiment: {
        parameters: {
            query?: never;
            header?: {
                /** @description The draft's `ETag` as it was last seen, or `*`. */
                "If-Match"?: components["parameters"]["ifMatch"];
            };
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    name: string;
                    /** @default 0.5 */
                    share?: number;
                    /**
                     * @default conversion_rate
                     * @enum {string}
                     */
                    measure?: "conversion_rate" | "click_rate";
                };
            };
        };
        responses: {
            /** @description It will be published. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            412: components["responses"]["Stale"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The experiment's. */
                name: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description The report. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ExperimentReport"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    endExperiment: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The index's name. */
                index: components["parameters"]["index"];
                /** @description The experiment's. */
                name: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    /** @enum {string} */
                    keep: "control" | "variant";
                };
            };
        };
        responses: {
            /** @description It will be published. */
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Change"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    listKeys: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description Those in force. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Key"][];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    createKey: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewKey"] | {
                    data: components["schemas"]["NewKey"];
                };
            };
        };
        responses: {
            /** @description The key, which works at once. */
            201: {
                headers: {
                    /** @description The key's path. */
                    Location?: string;
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: WithRequired<components["schemas"]["Key"], "key">;
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    getKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The key's id: its second part. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description All but its secret part. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        data: components["schemas"]["Key"];
                    };
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    revokeKey: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description The key's id: its second part. */
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It stops within seconds, with every token that it signed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    logIn: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    data: {
                        /** @constant */
                        type?: "access-tokens";
                        /** @description Ignored. */
                        id?: unknown;
                        attributes: {
                            username: string;
                            /** Format: password */
                            password: string;
                            /** @description From an earlier login. Its attempts are counted apart from strangers'. */
                            deviceToken?: string;
                        };
                    };
                };
            };
        };
        responses: {
            /** @description The tokens. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            429: components["responses"]["Later"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    refresh: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": {
                    data: {
                        /** @constant */
                        type?: "refresh-tokens";
                        /** @description Ignored. */
                        id?: unknown;
                        attributes: {
                            refreshToken: string;
                        };
                    };
                };
            };
        };
        responses: {
            /** @description New tokens. */
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tokens"];
                };
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    logOutEverywhere: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description They are ended. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    logOut: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                /** @description A refresh token. */
                token: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description It cannot be renewed. */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
    oauthToken: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/x-www-form-urlencoded": {
                    /** @enum {string} */
                    grant_type: "password" | "refresh_token";
                    username?: string;
                    /** Format: password */
                    password?: string;
                    /** @description From an earlier login. Its attempts are counted apart from strangers'. */
                    device_token?: string;
                    refresh_token?: string;
                } & {
                    [key: string]: unknown;
                };
            };
        };
        responses: {
            /** @description The tokens. */
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        /** @constant */
                        token_type: "Bearer";
                        /** @description Seconds. */
                        expires_in: number;
                        access_token: string;
                        /** @description Works once. */
                        refresh_token: string;
                        /** @description Send it with the next login. */
                        device_token: string;
                    };
                };
            };
            429: components["responses"]["Later"];
            503: components["responses"]["Later"];
            "4XX": components["responses"]["Refusal"];
        };
    };
}
type WithRequired<T, K extends keyof T> = T & {
    [P in K]-?: T[P];
};
