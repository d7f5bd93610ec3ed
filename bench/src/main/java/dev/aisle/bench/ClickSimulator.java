package dev.aisle.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Makes up shoppers from judged queries. Each searches once, looks at place p of a page with probability 1/p, and clicks
 * what they look at by its appeal: the position-based click model. Appeal is the square of a product's grade, as a share
 * of the highest, times a taste that no text shows. Queries follow Zipf's law; some are abbreviated or respelled, and for
 * some a product comes into fashion. The same arguments give the same visits. For one thread.
 */
final class ClickSimulator {
    static final Duration PERIOD = Duration.ofDays(90);

    private static final double UNJUDGED_APPEAL = 0.005;
    private static final double USUAL_APPEAL = 0.2;
    private static final double NOISE_APPEAL = 0.25;
    private static final double TREND = 8;

    private final List<Topic> topics = new ArrayList<>();
    private final double[] cumulative;
    private final Instant start;
    private final Random random;

    /** How shoppers choose. */
    enum Shoppers {
        /** By appeal, among the places that they look at. */
        BIASED,
        /** By appeal, and they look at the whole page. */
        THOROUGH,
        /** Whatever they look at, whether it suits or not. */
        NOISE
    }

    /** {@code trending} is empty if no product comes into fashion, and {@code abbreviation} if there is none. */
    private record Topic(
            String query, String abbreviation, Map<String, Double> appeal, String trending, double trendsFrom) {}

    /**
     * One shopper's one search.
     *
     * @param query the judged query that they mean
     * @param clicked places in {@code shown}, from 1
     */
    record Visit(String visitor, Instant time, String query, String typed, List<String> shown, List<Integer> clicked) {
        List<String> clickedIds() {
            return clicked.stream().map(place -> shown.get(place - 1)).toList();
        }

        /** As {@code /v1/interactions} takes them. Without {@code withPositions}, only the search and its clicks. */
        List<ObjectNode> events(boolean withPositions) {
            List<ObjectNode> events = new ArrayList<>(List.of(event("search", withPositions)));
            if (withPositions) {
                events.add(event("impression", true).put("position", 1));
                shown.forEach(events.getLast().putArray("product_ids")::add);
            }
            for (int place : clicked) {
                events.add(event("click", withPositions));
                events.getLast().putArray("product_ids").add(shown.get(place - 1));
                if (withPositions) events.getLast().put("position", place);
            }
            return events;
        }

        private ObjectNode event(String type, boolean withId) {
            ObjectNode event = Json.MAPPER
                    .createObjectNode()
                    .put("type", type)
                    .put("anonymous_id", visitor)
                    .put("timestamp", time.toString());
            event.putObject("search").put("keywords", typed);
            return withId ? event.put("search_id", "s-" + visitor) : event;
        }
    }

    /** Draws up to {@code queries} of the queries in {@code grades}. The {@link #PERIOD} lasts until {@code end}. */
    ClickSimulator(Map<String, Map<String, Double>> grades, int queries, Instant end, long seed) {
        random = new Random(seed);
        start = end.minus(PERIOD);
        double highest = grades.values().stream()
                .flatMap(judged -> judged.values().stream())
                .reduce(Double.MIN_NORMAL, Math::max);
        List<String> drawn = new ArrayList<>(new TreeMap<>(grades).keySet());
        Collections.shuffle(drawn, random);
        for (String query : drawn.subList(0, Math.min(queries, drawn.size()))) {
            topics.add(topic(query, new TreeMap<>(grades.getOrDefault(query, Map.of())), highest));
        }
        cumulative = new double[topics.size()];
        Arrays.setAll(cumulative, rank -> 1.0 / (rank + 1));
        Arrays.parallelPrefix(cumulative, Double::sum);
    }

    /** The judged queries that shoppers mean, the commonest first. */
    List<String> queries() {
        return topics.stream().map(Topic::query).toList();
    }

    /**
     * Visits in the order of time, spread evenly from one share of the period to another.
     *
     * @param pages the ids shown for each of {@link #queries}, however it is typed
     */
    List<Visit> visits(int count, double from, double until, Map<String, List<String>> pages, Shoppers shoppers) {
        List<Visit> visits = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double when = from + (until - from) * i / count;
            int found = Arrays.binarySearch(cumulative, random.nextDouble(cumulative[cumulative.length - 1]));
            Topic topic = topics.get(found < 0 ? ~found : found);
            List<String> shown = pages.getOrDefault(topic.query(), List.of());
            List<Integer> clicked = new ArrayList<>();
            for (int place = 1; place <= shown.size(); place++) {
                double looks = shoppers == Shoppers.THOROUGH ? 1 : 1.0 / place;
                double appeal = shoppers == Shoppers.NOISE ? NOISE_APPEAL : appeal(topic, shown.get(place - 1), when);
                if (random.nextDouble() < looks * appeal) clicked.add(place);
            }
            Instant time = start.plusSeconds((long) (when * PERIOD.toSeconds()));
            visits.add(
                    new Visit(Long.toHexString(random.nextLong()), time, topic.query(), typed(topic), shown, clicked));
        }
        return visits;
    }

    /** The chance that a shopper who looks at a product clicks it, at the end of the period. */
    double appeal(String query, String id) {
        return topics.stream()
                .filter(topic -> topic.query().equals(query))
                .mapToDouble(topic -> appeal(topic, id, 1))
                .sum();
    }

    /** Writes JSON Lines for {@code aisle interactions}. */
    static Path write(List<Visit> visits, boolean withPositions, Path file) throws IOException {
        try (var out = Files.newBufferedWriter(file)) {
            for (Visit visit : visits) {
                for (ObjectNode event : visit.events(withPositions)) {
                    out.append(event.toString()).append('\n');
                }
            }
        }
        return file;
    }

    private Topic topic(String query, Map<String, Double> grades, double highest) {
        Map<String, Double> appeal = new HashMap<>();
        grades.forEach((id, grade) -> appeal.put(
                id, USUAL_APPEAL * Math.pow(Math.max(0, grade) / highest, 2) * Math.exp(random.nextGaussian())));
        List<String> words = List.of(query.strip().split("\\s+"));
        String initials = words.stream()
                .map(word -> word.isEmpty() ? "" : Character.toString(word.codePointAt(0)))
                .collect(Collectors.joining());
        boolean isAbbreviated = words.size() > 2 && random.nextInt(3) == 0;
        boolean trends = !grades.isEmpty() && random.nextInt(4) == 0;
        String trending = trends ? List.copyOf(grades.keySet()).get(random.nextInt(grades.size())) : "";
        return new Topic(query, isAbbreviated ? initials : "", appeal, trending, random.nextDouble());
    }

    private static double appeal(Topic topic, String id, double when) {
        boolean isInFashion = id.equals(topic.trending()) && when >= topic.trendsFrom();
        return Math.min(0.95, topic.appeal().getOrDefault(id, UNJUDGED_APPEAL) * (isInFashion ? TREND : 1));
    }

    /** Half of those who can abbreviate do. Of the others, one in five reorders, joins or mistypes the words. */
    private String typed(Topic topic) {
        String query = topic.query();
        if (!topic.abbreviation().isEmpty() && random.nextBoolean()) return topic.abbreviation();
        return switch (random.nextInt(15)) {
            case 0 -> String.join(" ", List.of(query.split(" ")).reversed());
            case 1 -> query.replaceFirst(" ", "");
            case 2 -> {
                int[] letters = query.codePoints().toArray();
                int lost = random.nextInt(letters.length);
                yield letters.length < 5
                        ? query
                        : new String(letters, 0, lost) + new String(letters, lost + 1, letters.length - lost - 1);
            }
            default -> query;
        };
    }
}
