package dev.aisle.functions.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;
import java.time.Clock;
import java.util.List;

/** The searches of one multi-search. For one thread. */
final class MultiSearch {

    private final Visits.Visit visit;
    private final Clock clock;

    /** A search that has its publication, or has been refused. */
    private interface Pending {
        Reply run(TimeBudget budget) throws IOException;
    }

    MultiSearch(Visits.Visit visit, Clock clock) {
        this.visit = visit;
        this.clock = clock;
    }

    Response answer(Request request, ObjectNode body) throws IOException {
        List<JsonNode> searches =
                Input.read(body, "body", in -> in.get("searches").required().list(Batches.MOST_SEARCHES, Input::node));
        List<Pending> pending = searches.stream().map(this::admit).toList();
        TimeBudget budget = Batches.begin(visit, clock);
        return Response.streamed(visit.source(), json -> {
            json.writeStringField("request_id", request.id());
            json.writeArrayFieldStart("results");
            for (Pending search : pending) {
                json.writeStartObject();
                resultOf(search, budget).writeFields(json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeNumberField("took", request.elapsedNanos() / 1_000_000);
        });
    }

    private Pending admit(JsonNode search) {
        try {
            if (!(search instanceof ObjectNode body)) {
                throw new InvalidInputException("searches", "each must be a JSON object, not " + Json.quote(search));
            }
            Visits.Admission admitted = visit.admit(body);
            return budget -> run(admitted, body, budget);
        } catch (RuntimeException failure) {
            Reply errors = errorsOf(failure);
            return _ -> errors;
        }
    }

    private Reply run(Visits.Admission admitted, ObjectNode body, TimeBudget budget) throws IOException {
        if (budget.isSpent()) {
            throw new InvalidInputException(
                    "searches",
                    "those before this one took the batch's " + Batches.TIME_TO_BEGIN.toSeconds()
                            + " seconds; send it again in a smaller batch");
        }
        long start = System.nanoTime();
        MappedPublication publication = admitted.publication();
        Reply reply = publication.engine().search(SearchRequest.parse(body), admitted.caller());
        return json -> {
            json.writeNumberField("publication", publication.source().publication());
            json.writeStringField("currency", publication.currency());
            reply.writeFields(json);
            json.writeNumberField("took", (System.nanoTime() - start) / 1_000_000);
        };
    }

    private static Reply resultOf(Pending search, TimeBudget budget) throws IOException {
        try {
            return search.run(budget);
        } catch (RuntimeException failure) {
            return errorsOf(failure);
        }
    }

    /** The body that the search would have got alone. A defect is thrown on, and fails the whole batch. */
    private static Reply errorsOf(RuntimeException failure) {
        return Batches.refusal(Refusal.of(failure).orElseThrow(() -> failure).json());
    }
}
