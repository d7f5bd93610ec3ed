package dev.aisle.functions.service.products;

import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.functions.service.ServiceException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The outcome of a batch. Each item sees the edits of the items before it, and takes effect whole or not at all.
 *
 * @param saved what the good items became
 * @param faults those of the other items
 */
public record Transaction(List<Edit> edits, List<Entity> saved, List<ServiceException.Rejection> faults) {
    /** Past so many faults an item reports only its first, which keeps the reply within its limit. */
    private static final int FAULTS_IN_FULL = 100;

    /** Works out the edits of a batch, without changing {@code before}. */
    static Transaction of(WriteBatch batch, ProductSource before) throws IOException {
        var records = new EditedCatalog(before);
        var budget = new WriteBudget();
        var edits = new ArrayList<Edit>();
        var saved = new ArrayList<Entity>();
        var faults = new ArrayList<ServiceException.Rejection>();
        for (WriteItem item : batch.items()) {
            try {
                var staged = new StagedEdits(records, budget);
                Entity entity = switch (batch.mode()) {
                    case CREATE -> PutOperation.CREATE.apply(item, staged);
                    case REPLACE -> PutOperation.REPLACE.apply(item, staged);
                    case PATCH -> PatchOperation.apply(item, staged);
                };
                budget.spendRecords(Math.max(1, entity.variants().size()));
                for (Edit edit : staged.finish(item)) {
                    records.apply(edit);
                    edits.add(edit);
                }
                saved.add(entity);
            } catch (ServiceException refused) {
                collect(refused, faults);
            }
        }
        if (batch.transactional() && !faults.isEmpty()) {
            throw new ServiceException(faults);
        }
        return new Transaction(edits, saved, faults);
    }

    static void collect(ServiceException refused, List<ServiceException.Rejection> faults) {
        refused.rejections().stream()
                .limit(Math.max(1, FAULTS_IN_FULL - faults.size()))
                .forEach(faults::add);
    }
}
