package dev.aisle.functions.products;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiException;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What comes of a batch. Each item sees those before it, and takes effect whole or not at all.
 *
 * @param saved what the good items became
 * @param faults those of the other items
 */
record Transaction(List<Edit> edits, List<Entity> saved, List<Refusal.Cause> faults) {
    /** Past so many faults an item reports only its first, which keeps the reply within its limit. */
    private static final int FAULTS_IN_FULL = 100;

    /** Tries a batch out, leaving the records as they are. */
    static Transaction of(WriteBatch batch, Operation operation, ProductSource before) throws IOException {
        var records = new EditedCatalog(before);
        var allowance = new WriteBudget();
        var edits = new ArrayList<Edit>();
        var saved = new ArrayList<Entity>();
        var faults = new ArrayList<Refusal.Cause>();
        for (WriteItem item : batch.items()) {
            try {
                var trial = new StagedEdits(records, allowance);
                Entity entity = operation.apply(item, trial);
                allowance.spendRecords(Math.max(1, entity.variants().size()));
                for (Edit edit : trial.finish(item)) {
                    records.apply(edit);
                    edits.add(edit);
                }
                saved.add(entity);
            } catch (ApiException refused) {
                collect(refused, faults);
            }
        }
        if (batch.transactional() && !faults.isEmpty()) {
            throw new ApiException(new Refusal(faults));
        }
        return new Transaction(edits, saved, faults);
    }

    static void collect(ApiException refused, List<Refusal.Cause> faults) {
        refused.refusal().causes().stream()
                .limit(Math.max(1, FAULTS_IN_FULL - faults.size()))
                .forEach(faults::add);
    }

    /** The saved items, or their ids alone where the caller may not read records, or they would be over the limit on replies. */
    Response reply(int success, ProductEndpoint dialect, boolean mayRead) throws IOException {
        int status = saved.isEmpty() ? faults.getFirst().error().status() : success;
        try {
            return reply(dialect, mayRead).withStatus(status);
        } catch (ApiException tooLarge) {
            return reply(dialect, false).withStatus(status);
        }
    }

    private Response reply(ProductEndpoint dialect, boolean whole) throws IOException {
        return Response.streamed(null, json -> {
            json.writeArrayFieldStart("data");
            for (Entity entity : saved) {
                if (whole) {
                    EntityWriter.EVERYTHING.write(entity, !entity.variants().isEmpty(), json);
                } else {
                    EntityWriter.copy(Json.MAPPER.createObjectNode().put(WriteItem.ID, entity.id()), json);
                }
            }
            json.writeEndArray();
            if (!faults.isEmpty()) {
                json.writeFieldName("errors");
                EntityWriter.copy(dialect.errors(faults), json);
                json.writeStringField("message", faults.getFirst().detail());
            }
        });
    }
}
