package dev.aisle.builder.signals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.index.signals.Retyping;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.SignalsWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RetypingTest {
    @TempDir
    Path folder;

    @AutoClose
    private RetypingAggregator aggregator;

    @BeforeEach
    void open() throws IOException {
        aggregator = new RetypingAggregator(folder);
    }

    @Test
    void theWordsThatDifferAreSuggestedAcrossQueries() throws IOException {
        people(2, "!red divano;red sofa;click");
        people(1, "divano bed;sofa bed;sofa bed;click");
        people(4, "tv stand;media unit;click");

        assertThat(learned())
                .containsExactly(new Retyping("tv stand", "media unit", 4, 0), new Retyping("divano", "sofa", 3, 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "divano;sofa",
                "divano;click;sofa;click",
                "divano;wait;sofa;click",
                "divano;!sofa;click",
                "sofa;red sofa;click",
                "sof;sofa;click",
                "pixo 7;pixo 8;click",
                "red sofa bed;bed sofa red;click"
            })
    void otherWaysOnFromASearchSuggestNothing(String visit) throws IOException {
        people(5, visit);

        assertThat(learned()).isEmpty();
    }

    @Test
    void onePersonCountsOnceAndAWordThatLeadsEverywhereHasNoSynonym() throws IOException {
        people(2, "divano;sofa;click;".repeat(20));
        for (String next : List.of("mug", "lamp", "rug", "vase")) {
            people(3, "gift;" + next + ";click");
        }

        assertThat(learned()).isEmpty();
    }

    /** Each step is a search, which found nothing if it begins with "!", or a click, or a wait of five minutes. */
    private void people(int count, String visit) throws IOException {
        for (int person = 0; person < count; person++) {
            long time = 0;
            for (String step : visit.replaceFirst(";$", "").split(";", -1)) {
                time += step.equals("wait") ? 300_000 : 10_000;
                if (step.equals("click")) {
                    aggregator.add(time, new Interaction(Action.CLICK, List.of("a"), null, "", -1, 1, List.of()));
                } else if (!step.equals("wait")) {
                    int total = step.startsWith("!") ? 0 : 5;
                    aggregator.add(
                            time,
                            new Interaction(
                                    Action.SEARCH, List.of(), null, step.replace("!", ""), total, 0, List.of()));
                }
            }
            aggregator.endPerson();
        }
    }

    private List<Retyping> learned() throws IOException {
        Path path = folder.resolve(SignalsFile.NAME);
        try (var out = new SignalsWriter(path)) {
            aggregator.write(out);
            out.finish(List.of(), Language.of("en"));
        }
        try (SignalsFile file = SignalsFile.open(path)) {
            return Retyping.read(file);
        }
    }
}
