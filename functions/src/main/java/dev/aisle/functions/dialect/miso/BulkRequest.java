package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.view.TimeBudget;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.search.Batches;
import dev.aisle.functions.search.Visits;
import java.io.IOException;
import java.time.Clock;
import java.util.List;

/** The calls of one bulk request. One that is refused spoils no other. For one thread. */
final class BulkRequest {

    private final Request request;
    private final Visits.Visit visit;
    private final Clock clock;

    /** A call's status, and the whole reply that it would have got alone. */
    private record Outcome(int status, Reply body) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeBooleanField("error", status != 200);
            json.writeNumberField("status_code", status);
            json.writeObjectFieldStart("body");
            body.writeFields(json);
            json.writeEndObject();
        }
    }

    /** A call that has its publication, or has been refused. */
    private interface Pending {
        Outcome run(String callId, TimeBudget budget) throws IOException;
    }

    BulkRequest(Request request, Visits.Visit visit, Clock clock) {
        this.request = request;
        this.visit = visit;
        this.clock = clock;
    }

    Response answer(ObjectNode body) throws IOException {
        List<JsonNode> calls =
                Input.read(body, "body", in -> in.get("requests").required().list(Batches.MOST_SEARCHES, Input::node));
        List<Pending> pending = calls.stream().map(this::admit).toList();
        TimeBudget budget = Batches.begin(visit, clock);
        return Response.streamed(visit.source(), json -> {
            json.writeBooleanField("errors", false); // Or the SDK would settle none of the calls.
            json.writeArrayFieldStart("data");
            for (int i = 0; i < pending.size(); i++) {
                json.writeStartObject();
                pending.get(i).run(request.id() + '/' + i, budget).writeFields(json);
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    private Pending admit(JsonNode call) {
        try {
            MisoApi api = MisoApi.named(Input.read(call, "requests", in -> {
                in.get("body").required().object(Input::allowOthers);
                return in.get("api_name").required().string("");
            }));
            ObjectNode body = (ObjectNode) call.required("body");
            Visits.Admission admitted = visit.admit(body);
            return (callId, budget) -> run(api, body, admitted, callId, budget);
        } catch (RuntimeException failure) {
            Outcome refused = refused(failure);
            return (_, _) -> refused;
        }
    }

    private Outcome run(MisoApi api, ObjectNode body, Visits.Admission admitted, String callId, TimeBudget budget)
            throws IOException {
        if (budget.isSpent()) {
            return refused(new InvalidInputException(
                    "requests",
                    "those before this one took " + Batches.TIME_TO_BEGIN.toSeconds()
                            + " seconds; send it again with fewer"));
        }
        long start = System.nanoTime();
        try {
            Reply data = api.answer(body, admitted);
            return new Outcome(
                    200, json -> MisoEnvelope.writeSuccess(data, callId, () -> System.nanoTime() - start, json));
        } catch (RuntimeException failure) {
            return refused(failure);
        }
    }

    /** A defect is thrown on, and fails the whole request. */
    private static Outcome refused(RuntimeException failure) {
        Refusal refusal = Refusal.of(failure).orElseThrow(() -> failure);
        return new Outcome(refusal.status(), Batches.refusal(MisoEnvelope.failure(refusal)));
    }
}
