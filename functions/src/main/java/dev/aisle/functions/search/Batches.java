package dev.aisle.functions.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.view.TimeBudget;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;

/** What the batches of every dialect share. */
public final class Batches {
    public static final int MOST_SEARCHES = 50;

    /** No search begins later than this, and the last one has a budget of its own. */
    public static final Duration TIME_TO_BEGIN = Duration.ofSeconds(5);

    private Batches() {}

    /** Starts the clock, once every search has its publication: the wait for those is not the batch's doing. */
    public static TimeBudget begin(Visits.Visit visit, Clock clock) {
        visit.requireAdmitted();
        return new TimeBudget(clock, TIME_TO_BEGIN);
    }

    /** The part of a reply that stands for a search that was refused. */
    public static Reply refusal(ObjectNode body) {
        return json -> {
            for (Map.Entry<String, JsonNode> field : body.properties()) {
                json.writeFieldName(field.getKey());
                json.writeTree(field.getValue());
            }
        };
    }
}
