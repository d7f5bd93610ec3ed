package dev.aisle.builder.signals;

import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsWriter;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sums one person's interactions, given in order, into a profile and votes for popularity. For one thread. */
final class ShopperAggregator {
    static final Duration POPULARITY_HALF_LIFE = Duration.ofDays(30);
    static final Duration PROFILE_HALF_LIFE = Duration.ofDays(120);

    /** The sum of interest at which a product's weight in a profile is 0.5. */
    private static final double HALF_SATURATION = 0.5;

    /** The votes of someone who touches more products than this are scaled down, so that a crawler counts little. */
    private static final int ORDINARY_PRODUCTS = 200;

    private static final int MOST_CONTEXTS = 20;

    private final Decay popularityDecay;
    private final Decay profileDecay;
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
        profileDecay = new Decay(newest, PROFILE_HALF_LIFE);
    }

    /** A product's affinity is the sum of each day's strongest interaction, so repeats within a day add nothing. */
    void add(long time, Interaction interaction, List<Integer> named) {
        float popularity = interaction.action().interest() * popularityDecay.of(time);
        float affinity = interaction.action().interest() * profileDecay.of(time);
        long day = Duration.ofMillis(time).toDays();
        for (int product : named) {
            Interest interest = products.computeIfAbsent(product, _ -> new Interest());
            if (interest.day != day) {
                interest.earlierDays += interest.thisDay;
                interest.thisDay = 0;
                interest.day = day;
            }
            interest.thisDay = Math.max(interest.thisDay, affinity);
            interest.strongest = Math.max(interest.strongest, affinity);
            interest.vote = Math.max(interest.vote, popularity);
            for (long trait : interaction.context()) {
                if (inContext.size() < MOST_CONTEXTS || inContext.containsKey(trait)) {
                    inContext.computeIfAbsent(trait, _ -> new HashMap<>()).merge(product, affinity, Math::max);
                }
            }
        }
    }

    /** Gives each product this person's one vote, which is at most 1, unless it is {@code counted} already. */
    void vote(ProductAggregator aggregator, Set<Integer> counted) {
        float spread = spread(products.size());
        products.forEach((product, interest) ->
                aggregator.addPopularity(product, counted.contains(product) ? 0 : spread * interest.vote));
    }

    /** What each vote counts for, from someone who touches this many products. */
    static float spread(int products) {
        return (float) Math.min(1, Math.sqrt((double) ORDINARY_PRODUCTS / products));
    }

    Affinities profile() {
        Map<Integer, Float> sums = new HashMap<>();
        products.forEach((product, interest) -> sums.put(product, interest.earlierDays + interest.thisDay));
        return profileOf(sums);
    }

    /** The profile that the person adds to a cohort. Only the strongest interaction with each product counts. */
    Affinities asMember() {
        Map<Integer, Float> strongest = new HashMap<>();
        products.forEach((product, interest) -> strongest.put(product, interest.strongest));
        return profileOf(strongest);
    }

    /** A profile for each trait of the context, such as a device, from the interactions made in it. */
    Map<Long, Affinities> byContext() {
        Map<Long, Affinities> profiles = new HashMap<>();
        inContext.forEach((trait, sums) -> profiles.put(trait, profileOf(sums)));
        return profiles;
    }

    /** The profile of two stretches of one person's history, of which the earlier has since faded to {@code kept}. */
    static Affinities joined(Affinities earlier, float kept, Affinities later) {
        Map<Integer, Float> sums = new HashMap<>();
        addSums(earlier, kept, sums);
        addSums(later, 1, sums);
        return profileOf(sums);
    }

    private static void addSums(Affinities profile, float scale, Map<Integer, Float> sums) {
        for (int i = 0; i < profile.size(); i++) {
            double weight = Math.min(profile.weight(i), 0.995); // One that was rounded to 1 has no finite sum.
            sums.merge(profile.product(i), (float) (scale * HALF_SATURATION * weight / (1 - weight)), Float::sum);
        }
    }

    private static Affinities profileOf(Map<Integer, Float> sums) {
        return Affinities.top(sums, SignalsWriter.LONGEST_PROFILE, sum -> sum / (sum + HALF_SATURATION));
    }
}
