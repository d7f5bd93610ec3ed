package dev.aisle.builder.signals;

import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one person showed interest in. It is told their interactions in order. For one thread. */
final class ShopperAggregator {
    private static final Duration POPULARITY_HALF_LIFE = Duration.ofDays(30);
    private static final Duration TASTE_HALF_LIFE = Duration.ofDays(120);

    /** The interest of someone who touches more products than this is spread thinner, as a crawler's should be. */
    private static final int ORDINARY_PRODUCTS = 200;

    private static final int MOST_CONTEXTS = 20;

    private final Decay popularityDecay;
    private final Decay tasteDecay;
    private final Map<Integer, Interest> products = new HashMap<>();
    private final Map<Long, Map<Integer, Float>> inContext = new HashMap<>();

    private static final class Interest {
        float vote;
        float strongest;
        float earlierDays;
        float thisDay;
        long day;
    }

    ShopperAggregator(long newest) {
        popularityDecay = new Decay(newest, POPULARITY_HALF_LIFE);
        tasteDecay = new Decay(newest, TASTE_HALF_LIFE);
    }

    /** Coming back on another day adds to a taste. Repeating oneself on the same day does not. */
    void add(long time, Interaction interaction, List<Integer> named) {
        float popularity = interaction.action().interest() * popularityDecay.of(time);
        float taste = interaction.action().interest() * tasteDecay.of(time);
        long day = Duration.ofMillis(time).toDays();
        for (int product : named) {
            Interest interest = products.computeIfAbsent(product, _ -> new Interest());
            if (interest.day != day) {
                interest.earlierDays += interest.thisDay;
                interest.thisDay = 0;
                interest.day = day;
            }
            interest.thisDay = Math.max(interest.thisDay, taste);
            interest.strongest = Math.max(interest.strongest, taste);
            interest.vote = Math.max(interest.vote, popularity);
            for (long trait : interaction.context()) {
                if (inContext.size() < MOST_CONTEXTS || inContext.containsKey(trait)) {
                    inContext.computeIfAbsent(trait, _ -> new HashMap<>()).merge(product, taste, Math::max);
                }
            }
        }
    }

    /** Gives each product this person's one vote, which is at most 1. */
    void vote(ProductAggregator crowd) {
        float spread = (float) Math.min(1, Math.sqrt((double) ORDINARY_PRODUCTS / products.size()));
        products.forEach((product, interest) -> crowd.vote(product, spread * interest.vote));
    }

    Affinities profile() {
        Map<Integer, Float> sums = new HashMap<>();
        products.forEach((product, interest) -> sums.put(product, interest.earlierDays + interest.thisDay));
        return profileOf(sums);
    }

    /** What the person brings to a cohort, where coming back counts for nothing. */
    Affinities asMember() {
        Map<Integer, Float> strongest = new HashMap<>();
        products.forEach((product, interest) -> strongest.put(product, interest.strongest));
        return profileOf(strongest);
    }

    /** What the person liked under each trait of their visits. */
    Map<Long, Affinities> byContext() {
        Map<Long, Affinities> profiles = new HashMap<>();
        inContext.forEach((trait, sums) -> profiles.put(trait, profileOf(sums)));
        return profiles;
    }

    private static Affinities profileOf(Map<Integer, Float> sums) {
        return Affinities.top(sums, SignalsWriter.LONGEST_PROFILE, sum -> sum / (sum + 0.5));
    }
}
