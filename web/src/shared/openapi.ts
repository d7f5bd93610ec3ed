// Generated from /v1/openapi.json by `npm run api-types`. Do not edit.

export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /** @description A range of values. Either end may be absent. */
        Bucket: {
            /** @description Included. */
            from?: components["schemas"]["Scalar"];
            /** @description Excluded. */
            to?: components["schemas"]["Scalar"];
        };
        /** @description A merchandiser's rule for some searches. */
        Campaign: {
            /** @description Shown in `_boosted_rules`. */
            name?: string;
            /** @description An address that begins with `/`, `http://` or `https://`. */
            redirect?: string;
            /** @description The requests that it is for. */
            when?: components["schemas"]["RuleCondition"];
            /** @description A request with one of these in `boosting_tags` gets the campaign, whatever its `when`. */
            tags?: string[];
            /** @description An ISO 8601 date or time, in UTC unless it has an offset. */
            start_time?: string;
            /** @description The same. A date takes in that whole day. */
            end_time?: string;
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
        /** @description An id. A whole number stands for its digits. */
        Id: string | number;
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
        /** @description One thing that a shopper did. Other fields are accepted, and not kept. */
        Interaction: {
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
        } & components["schemas"]["Shopper"];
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
        /** @description All that is given must hold. */
        RuleCondition: {
            /** @description The whole query, in any case or inflection. */
            query?: string | string[];
            /** @description A path, with all below it. */
            category?: string[];
            /** @description The request's `scope`. */
            scope?: string;
        };
        /** @description One value of a field. */
        Scalar: string | number | boolean;
        /** @description A search. `null` is the same as leaving a field out. */
        SearchRequest: {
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
            /** @description Asks whether some products are hits. */
            query_product_existence?: {
                /** @description The reply says of each whether it is among the hits, on any page. */
                product_ids?: components["schemas"]["Id"][];
            };
        } & (components["schemas"]["IndexChoice"] & components["schemas"]["Shopper"]);
        /** @description The settings of one index. */
        Settings: {
            /**
             * @description The language of records that name none.
             * @default en
             */
            language?: string;
            /**
             * @description The currency of the prices.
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
            /** @description The shop's address, for the `url` of products from a platform's export. */
            base_url?: string;
            /** @description The code page of feeds that are not Unicode. */
            encoding?: string;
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
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
