package dev.aisle.builder.signals;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.RecommendationTables;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IntsRefBuilder;

/**
 * Finds what is bought together, as association rules between two products. A rule's strength is the share of one
 * product's buyers who had the other in the same order, less the share of all other buyers who bought the other. A person
 * counts once for a product or a pair, by their order of the most weight. For one thread.
 */
final class BasketAggregator {
    private static final Duration HALF_LIFE = Duration.ofDays(120);

    /** A larger order weighs less, by the root of its size, since few of its pairs were meant for each other. */
    private static final int ORDINARY_ORDER = 5;

    /** An order's pairs grow with the square of its size, so a larger one is left out. */
    private static final int LARGEST_ORDER = 200;

    private static final int ORDERS_OF_A_PERSON = 100;

    /** Bounds the heap. People come in the order of their digests, so the first ones are a random sample. */
    private static final int MOST_LINES = 3_000_000;

    /** How much likelier than for other buyers a product must be. */
    private static final float LEAST_LIFT = 1.25f;

    /** Additive smoothing of a product's buyers, so that a rule of few people is a weak one. */
    private static final float SMOOTHING = 1;

    private final Decay decay;
    private final Deque<Order> latest = new ArrayDeque<>();

    /** The orders of several products. Those of one person are adjacent. */
    private final ProductSets orders = new ProductSets();

    private final IntsRefBuilder personOfOrder = new IntsRefBuilder();
    private float[] weightOfOrder = {};
    private float[] buyers = {};
    private double allBuyers;
    private int people;
    private int productCount;

    private record Order(long time, Set<Integer> products) {}

    BasketAggregator(long newest) {
        decay = new Decay(newest, HALF_LIFE);
    }

    /** Takes one person's interactions in order. Their checkouts at one time are the lines of one order. */
    void add(long time, Interaction interaction, List<Integer> named) {
        if (interaction.action() != Action.CHECKOUT || named.isEmpty() || orders.entries() >= MOST_LINES) {
            return;
        }
        if (latest.isEmpty() || latest.getLast().time() != time) {
            latest.addLast(new Order(time, new HashSet<>()));
            if (latest.size() > ORDERS_OF_A_PERSON) {
                latest.removeFirst();
            }
        }
        if (latest.getLast().products().size() <= LARGEST_ORDER) {
            latest.getLast().products().addAll(named);
        }
    }

    void endPerson() {
        latest.removeIf(order -> order.products().size() > LARGEST_ORDER);
        if (latest.isEmpty()) {
            return;
        }
        Map<Integer, Float> bought = new HashMap<>();
        float heaviest = 0;
        for (Order order : latest) {
            int size = order.products().size();
            float weight = decay.of(order.time()) * (float) Math.min(1, Math.sqrt((double) ORDINARY_ORDER / size));
            heaviest = Math.max(heaviest, weight);
            order.products().forEach(product -> bought.merge(product, weight, Math::max));
            if (size > 1) {
                weightOfOrder = ArrayUtil.grow(weightOfOrder, orders.sets() + 1);
                weightOfOrder[orders.sets()] = weight;
                personOfOrder.append(people);
                order.products().forEach(orders::add);
                orders.endSet();
            }
        }
        bought.forEach((product, weight) -> {
            productCount = Math.max(productCount, product + 1);
            buyers = ArrayUtil.grow(buyers, productCount);
            buyers[product] += weight;
        });
        allBuyers += heaviest;
        people++;
        latest.clear();
    }

    void write(SignalsWriter out) throws IOException {
        ProductSets.Holders holders = orders.holders(productCount);
        var pairs = new Pairs();
        for (int product = 0; product < productCount; product++) {
            for (int i = 0; i < holders.count(product); i++) {
                pairs.add(holders.set(product, i));
            }
            Map<Integer, Float> rules = pairs.takeRules(product);
            if (!rules.isEmpty()) {
                RecommendationTables.writeBoughtWith(
                        out, product, Affinities.top(rules, RecommendationTables.MOST_BOUGHT_WITH, weight -> weight));
            }
        }
    }

    /** What else the orders of one product hold. */
    private final class Pairs {
        private final IntsRefBuilder others = new IntsRefBuilder();
        private final int[] peopleWith = new int[productCount];
        private final float[] weightWith = new float[productCount];
        private final int[] lastPerson = new int[productCount];
        private final float[] lastWeight = new float[productCount];

        /** Orders must ascend. */
        void add(int order) {
            int person = personOfOrder.intAt(order);
            for (int entry = orders.start(order); entry < orders.end(order); entry++) {
                int other = orders.product(entry);
                if (peopleWith[other] == 0) {
                    others.append(other);
                }
                if (peopleWith[other] == 0 || lastPerson[other] != person) {
                    peopleWith[other]++;
                    lastPerson[other] = person;
                    lastWeight[other] = 0;
                }
                if (weightOfOrder[order] > lastWeight[other]) {
                    weightWith[other] += weightOfOrder[order] - lastWeight[other];
                    lastWeight[other] = weightOfOrder[order];
                }
            }
        }

        /** The strength of each rule from the product whose orders were added. It then forgets those orders. */
        Map<Integer, Float> takeRules(int product) {
            Map<Integer, Float> rules = new HashMap<>();
            for (int i = 0; i < others.length(); i++) {
                int other = others.intAt(i);
                if (other != product && peopleWith[other] >= BehaviouralSignals.FEWEST_PEOPLE) {
                    double elsewhere = Math.max(0, buyers[other] - weightWith[other])
                            / (Math.max(0, allBuyers - buyers[product]) + SMOOTHING);
                    double expected = elsewhere * buyers[product];
                    if (weightWith[other] > LEAST_LIFT * expected) {
                        rules.put(other, (float) ((weightWith[other] - expected) / (buyers[product] + SMOOTHING)));
                    }
                }
                peopleWith[other] = 0;
                weightWith[other] = 0;
            }
            others.clear();
            return rules;
        }
    }
}
