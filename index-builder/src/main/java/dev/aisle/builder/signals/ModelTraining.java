package dev.aisle.builder.signals;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.aisle.builder.spill.Sequence;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.signals.RankingModel;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.search.RankingReplay;
import dev.aisle.engine.search.execute.rerank.RerankWindow;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.lucene.util.IOUtils;

/**
 * Trains a ranking model on a sample of the log, and keeps it if it clearly beats the default on the sample's last days.
 *
 * <p>Popularity and past choices are made of the very clicks that the model is to predict. So the searches are replayed under
 * signals of their own, from a log without the held-back days and without the people who are trained on. That takes a further
 * pass over the log, if the sample is large enough.
 *
 * @param cutoff interactions before this are skipped. Times are in milliseconds
 */
record ModelTraining(Catalog catalog, Settings settings, Clock clock, long cutoff, long newest) {
    /** Older searches met another catalog. */
    private static final Duration PERIOD = Duration.ofDays(90);

    /** Training and the trial each need this many people. */
    private static final int FEWEST_SEARCHES = 200;

    /** And this many queries, since the model acts on all. */
    private static final int FEWEST_QUERIES = 20;

    /** A smaller gain is not worth the time that a model adds to each search. */
    private static final double LEAST_GAIN = 0.01;

    private static final List<Float> STRENGTHS = List.of(1f, 0.5f, 0.25f, 0.125f);

    /** Leaves nothing in {@code folder}. */
    RankingModel train(EventLog log, Path folder) throws IOException {
        List<SearchSample> drawn = new ArrayList<>();
        log.scan(events -> drawn.add(SearchSample.draw(events, Math.max(cutoff, newest - PERIOD.toMillis()))));
        SearchSample sample = drawn.getFirst();
        if (!suffices(sample.training()) || !suffices(sample.heldBack())) {
            return new RankingModel(
                    Map.of(), sample.training().size(), sample.heldBack().size(), null);
        }
        Path past = Files.createTempDirectory(folder, "past");
        try {
            var run = new TrainingRun(catalog, cutoff, sample.firstHeldBack(), List.of(), RankingModel.NONE);
            log.scan(events -> run.write(unseen(events, sample), past));
            try (SignalsFile signals = SignalsFile.open(past.resolve(SignalsFile.NAME))) {
                return train(sample, new RankingReplay(catalog, settings, signals, clock));
            }
        } finally {
            IOUtils.rm(past);
        }
    }

    private RankingModel train(SearchSample sample, RankingReplay replay) throws IOException {
        List<ReplayedSearch> training = replay(sample.training(), replay);
        List<ReplayedSearch> heldBack = replay(sample.heldBack(), replay);
        if (Math.min(training.size(), heldBack.size()) < FEWEST_SEARCHES) {
            return new RankingModel(Map.of(), training.size(), heldBack.size(), null);
        }
        Map<String, Float> weights = tempered(PairwiseLearner.fit(training), training);
        RankingModel.Trial trial = HeldBackTrial.run(heldBack, weights, (int)
                Duration.ofMillis(sample.firstHeldBack()).toDays());
        boolean wins = trial.gain() > trial.margin() && trial.gain() >= LEAST_GAIN;
        return new RankingModel(wins ? weights : Map.of(), training.size(), heldBack.size(), trial);
    }

    /**
     * A hit's position and its default score go together, so the regression may give too much to the first, and then weighs
     * the inputs too heavily against the second. This scales them down to where the training searches gain most surely.
     */
    private static Map<String, Float> tempered(Map<String, Float> weights, List<ReplayedSearch> training) {
        Map<String, Float> best = weights;
        double surest = Double.NEGATIVE_INFINITY;
        for (float strength : STRENGTHS) {
            Map<String, Float> scaled = new TreeMap<>();
            weights.forEach((input, weight) -> scaled.put(input, strength * weight));
            RankingModel.Trial trial = HeldBackTrial.run(training, scaled, 0);
            if (trial.gain() - trial.margin() > surest) {
                surest = trial.gain() - trial.margin();
                best = scaled;
            }
        }
        return best;
    }

    private List<ReplayedSearch> replay(List<ClickedSearch> searches, RankingReplay replay) throws IOException {
        Map<String, List<ClickedSearch>> byQuery =
                searches.stream().collect(groupingBy(search -> search.query, TreeMap::new, toList()));
        List<ReplayedSearch> replayed = new ArrayList<>();
        for (Map.Entry<String, List<ClickedSearch>> query : byQuery.entrySet()) {
            RerankWindow window = replay.window(query.getKey());
            if (window == null) {
                continue;
            }
            for (ClickedSearch search : query.getValue()) {
                ReplayedSearch one = ReplayedSearch.of(search, window, catalog);
                if (one != null) {
                    replayed.add(one);
                }
            }
        }
        return replayed;
    }

    private static boolean suffices(List<ClickedSearch> searches) {
        return searches.size() >= FEWEST_SEARCHES
                && searches.stream().map(search -> search.query).distinct().count() >= FEWEST_QUERIES;
    }

    /** The events that tell nothing of the sample's choices. */
    private static Sequence<byte[]> unseen(Sequence<byte[]> events, SearchSample sample) {
        Set<Long> trainedOn =
                sample.training().stream().map(search -> search.person).collect(toSet());
        return () -> {
            byte[] event = events.next();
            while (event != null
                    && (LoggedEvent.timeOf(event) >= sample.firstHeldBack()
                            || trainedOn.contains(LoggedEvent.personOf(event)))) {
                event = events.next();
            }
            return event;
        };
    }
}
