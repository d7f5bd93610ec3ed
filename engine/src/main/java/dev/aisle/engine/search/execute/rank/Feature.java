package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.analysis.TitleStructure;
import dev.aisle.engine.search.execute.rank.RelevanceModel.Role;
import dev.aisle.engine.search.profile.Popularity;
import dev.aisle.engine.search.profile.ShopperProfile;
import java.io.IOException;
import org.apache.lucene.util.FixedBitSet;

/**
 * The features of a variant that its relevance is made of. Each constant is the whole definition of one: its name in
 * {@code explain}, its {@link Role} in the formula, how it is read, and its maximum. A feature vector is a
 * {@code float[]} indexed by {@link #ordinal}. No feature is negative, and none counts how often a word is repeated.
 */
public enum Feature {
    /** The weighted share of the query's words that the variant holds. */
    WORDS(Role.BASE) {
        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            return new FeatureReader(
                    (hit, _) -> {
                        float sum = 0;
                        for (int word = 0; word < query.size(); word++) {
                            sum += query.wordScore(word, hit.titleImpact(word), hit.otherImpact(word));
                        }
                        return sum;
                    },
                    bounds -> {
                        float sum = 0;
                        for (int word = 0; word < query.size(); word++) {
                            float inTitle = bounds.mayBeInTitle(word) ? query.titleWeight : 0;
                            sum += query.wordScore(word, inTitle, bounds.otherImpacts()[word]);
                        }
                        return sum;
                    },
                    (hit, _) -> hit.wordShare());
        }
    },

    /** Term proximity: how many pairs of consecutive query words are consecutive in the title too. */
    NEIGHBOURS(Role.TITLE_BOOST) {
        private static final float WEIGHT = 0.2f;
        // What a pair counts for if its words are swapped, or have one word between them.
        private static final float NEAR = 0.3f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            int[] phrase = query.phrase;
            if (phrase.length < 2) {
                return FeatureReader.ZERO;
            }
            return new FeatureReader(
                    (hit, _) -> proximity(query, hit),
                    bounds -> {
                        int pairs = 0;
                        for (int next = 1; next < phrase.length; next++) {
                            pairs += bounds.mayBeInTitle(phrase[next - 1]) && bounds.mayBeInTitle(phrase[next]) ? 1 : 0;
                        }
                        return WEIGHT * pairs / (phrase.length - 1);
                    },
                    (hit, _) -> proximity(query, hit));
        }

        // Two words that share a position are consecutive too: "back pack" in "Backpack".
        private static float proximity(ScoringQuery query, Candidate hit) {
            float pairs = 0;
            for (int next = 1; next < query.phrase.length; next++) {
                int first = hit.positions(query.phrase[next - 1]) & ~1;
                int second = hit.positions(query.phrase[next]);
                if (((first << 1 | (query.repeats[next] ? 0 : first)) & second) != 0) {
                    pairs += 1;
                } else if (((first << 2 | first >>> 1) & second) != 0) {
                    pairs += NEAR;
                }
            }
            return WEIGHT * (pairs / (query.phrase.length - 1));
        }
    },

    /** How much of the title the query covers, and how short the title is, since a long one matches more by chance. */
    COVERAGE(Role.TITLE_BOOST) {
        private static final float WEIGHT = 0.25f;
        private static final float BREVITY_WEIGHT = 0.15f;
        // "coffee maker" covers most of "Coffee Maker Filters", but counts for only this share of it.
        private static final float MAX_AS_QUALIFIER = 0.3f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            return new FeatureReader(
                    (hit, _) -> coverage(hit.covered(), hit.titleLength(), hit.qualifiesHead() ? MAX_AS_QUALIFIER : 1),
                    bounds -> coverage(query.maxCovered(bounds.titleWords()), bounds.minTitleLength(), 1),
                    (hit, _) -> coverage(hit.covered(), hit.titleLength(), 1));
        }

        private static float coverage(int covered, int length, float maxShare) {
            return covered == 0
                    ? 0
                    : WEIGHT * Math.min((float) covered / Math.max(1, length), maxShare)
                            + BREVITY_WEIGHT * (1 - (float) length / TitleStructure.POSITIONS);
        }
    },

    /** Whether the query's head noun names the product: it is the title's head noun, or ends one of its phrases. */
    NAMING(Role.TITLE_BOOST) {
        private static final float SAME_HEAD = 0.05f;
        private static final float PHRASE_END = 0.04f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            if (query.head < 0) {
                return FeatureReader.ZERO;
            }
            return new FeatureReader(
                    (hit, _) -> (hit.hasHeadAt(TitleStructure.headBit(hit.structure())) ? SAME_HEAD : 0)
                            + (hit.hasHeadAt(TitleStructure.phraseEndBits(hit.structure())) ? PHRASE_END : 0),
                    bounds -> bounds.mayName() && bounds.mayBeInTitle(query.head) ? SAME_HEAD + PHRASE_END : 0);
        }
    },

    /** Below 1 for a product that only goes with what was asked for. */
    ACCESSORY(Role.MULTIPLIER) {
        // For a query of one word that qualifies the title's head noun, as "leather" in "Leather Bag".
        private static final float QUALIFIER = 0.92f;
        // Where the query is one word that names a kind of product, the penalties are surer: for an accessory, and for
        // a
        // title that has the noun without being named by it, as "TV Wall Mount".
        private static final float OF_A_THING = 0.6f;
        private static final float NOT_NAMED = 0.75f;
        // For several words that end in such a noun, and qualify the title's.
        private static final float PHRASE_AS_QUALIFIER = 0.9f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            boolean isOneWord = query.phrase.length == 1;
            if (query.namesAThing && isOneWord) {
                return new FeatureReader(
                        (hit, _) -> hit.isAccessory() ? OF_A_THING : hit.onlyMentionsHead() ? NOT_NAMED : 1, _ -> 1);
            }
            float asQualifier = isOneWord ? QUALIFIER : query.namesAThing ? PHRASE_AS_QUALIFIER : 1;
            return new FeatureReader(
                    (hit, _) -> hit.isAccessory()
                            ? ACCESSORY_MULTIPLIER
                            : asQualifier < 1 && hit.qualifiesHead() ? asQualifier : 1,
                    _ -> 1);
        }
    },

    /**
     * Below 1 for a namesake, where the catalog has a category for the kind of product that the query names: a
     * {@code T-Shirt} is not among the {@code Shirts}, nor a {@code Toy Laptop} among the {@code Laptops}.
     */
    KIND(Role.MULTIPLIER) {
        private static final float OTHER_KIND = 0.8f;
        // For a word that is known to name a kind of product, this is low enough that a product which only its category
        // calls so comes before any other: a "MacBook Air" before a "Laptop Stand".
        private static final float OTHER_THING = 0.25f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) throws IOException {
            FixedBitSet kind = query.kind;
            if (kind == null) {
                return new FeatureReader((_, _) -> 1, _ -> 1);
            }
            float other = query.namesAThing ? OTHER_THING : OTHER_KIND;
            // A category such as "Phones and Accessories" holds both.
            FeatureReader.Value value = (hit, _) -> kind.get(hit.doc()) && !hit.isAccessory() ? 1 : other;
            return new FeatureReader(
                    value, bounds -> bounds.mayBeOfKind() ? 1 : other, (hit, _) -> kind.get(hit.doc()) ? 1 : other);
        }
    },

    /** The product's {@link Popularity}, whatever the query. */
    POPULARITY(Role.BOOST) {
        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) throws IOException {
            Popularity popularity = context.popularity();
            if (!popularity.isKnown()) {
                return FeatureReader.ZERO;
            }
            return new FeatureReader(
                    (hit, _) -> salesDiscount(hit) * POPULARITY_WEIGHT * popularity.of(hit.doc()),
                    bounds -> POPULARITY_WEIGHT * bounds.maxPopularity());
        }
    },

    /**
     * Click feedback: how many people chose the product for this query. {@link RelevanceOrdering} adds a leader's lead.
     * Weaker evidence never outranks an exact title, which gets the highest boost of any product that does not lead.
     */
    CHOSEN(Role.BOOST) {
        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            ChosenProducts chosen = query.chosen;
            return chosen.isEmpty()
                    ? FeatureReader.ZERO
                    : new FeatureReader(
                            (hit, _) -> Math.max(
                                    salesDiscount(hit) * chosen.boost(hit.doc()),
                                    hit.titleLength() == query.length && hit.mayBeExactTitle() ? chosen.maxBoost() : 0),
                            _ -> chosen.maxBoost());
        }
    },

    /**
     * The shopper's affinity for the variant. It decides among hits that match equally well: for a weaker match it is
     * cut to where it does little more than break ties. And it never outranks an exact title: a search for
     * {@code Pixo 8} gives the product named "Pixo 8" the highest boost that any other hit could get, besides its own.
     */
    PERSONAL(Role.BOOST) {
        // A match with less than this share of the full impact is weak: a synonym, say, or in the description.
        private static final float STRONG_MATCH = 0.65f;
        // A weaker match keeps this much affinity, times the share of its score that the weakness costs it.
        private static final float KEPT_PER_LOSS = 0.14f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) throws IOException {
            ShopperProfile profile = context.profile();
            if (!profile.isKnown()) {
                return FeatureReader.ZERO;
            }
            boolean isProductType = query.head >= 0 && QueryNoun.isProductType(context, query);
            return new FeatureReader(
                    (hit, earlier) -> {
                        float words = WORDS.in(earlier);
                        float loss = smallestLoss(query, hit) / words;
                        if (hit.isAccessory() || (isProductType && hit.qualifiesHead())) {
                            loss = Math.min(loss, 1 - ACCESSORY_MULTIPLIER);
                        }
                        float affinity = profile.affinity(hit.doc()) * Math.min(1, KEPT_PER_LOSS * loss);
                        return words > 0 ? boost(profile, affinity, hit.isExactTitle()) : 0;
                    },
                    bounds -> boost(
                            profile,
                            bounds.mayHaveAffinity() ? 1 : 0,
                            bounds.minTitleLength() <= query.length && query.includesAllTyped(bounds.titleWords())),
                    (hit, _) -> boost(profile, profile.affinity(hit.doc()), hit.mayBeExactTitle()));
        }

        private static float boost(ShopperProfile profile, float affinity, boolean isExactTitle) {
            return profile.maxBoost() * (isExactTitle ? 1 + affinity : affinity);
        }

        // The least that any weakly matched required word takes from WORDS. Infinite if none is weak.
        private static float smallestLoss(ScoringQuery query, Candidate hit) {
            float loss = Float.POSITIVE_INFINITY;
            for (int word = 0; word < query.size(); word++) {
                float impact = Math.max(hit.titleImpact(word), hit.otherImpact(word));
                if (query.isRequired[word]
                        && impact < query.fullImpact
                        && (impact < STRONG_MATCH * query.fullImpact || hit.isOnlyInPurpose(word))) {
                    loss = Math.min(loss, query.weights[word] * (query.fullImpact - impact));
                }
            }
            return loss;
        }
    },

    /** The {@link SemanticSimilarity} of the query and the product, in a semantic search. */
    MEANING(Role.BONUS) {
        private static final float WEIGHT = 0.3f;

        @Override
        FeatureReader reader(ScoringContext context, ScoringQuery query) {
            SemanticSimilarity similarity = query.similarity;
            if (similarity == null) {
                return FeatureReader.ZERO;
            }
            return new FeatureReader(
                    (hit, earlier) -> WEIGHT * Math.clamp(similarity.of(hit.doc(), WORDS.in(earlier)), 0, 1),
                    _ -> WEIGHT);
        }
    };

    /** The length of a feature vector. */
    public static final int COUNT = values().length;

    static final float POPULARITY_WEIGHT = 0.15f;
    private static final float ACCESSORY_MULTIPLIER = 0.85f;

    final Role role;

    Feature(Role role) {
        this.role = role;
    }

    /** This feature's value in a vector. */
    @SuppressWarnings("EnumOrdinal") // A vector is never stored.
    public float in(float[] vector) {
        return vector[ordinal()];
    }

    /** Prepares the feature for one query. */
    abstract FeatureReader reader(ScoringContext context, ScoringQuery query) throws IOException;

    /** An accessory sells more often than the product that it goes with, so its sales and clicks count a fifth. */
    private static float salesDiscount(Candidate hit) {
        return hit.isAccessory() ? 0.2f : 1;
    }
}
