package dev.aisle.functions.products;

import java.io.IOException;

/** What a method does with one item of a batch. */
interface Operation {
    /**
     * Makes the item's edits, and returns what it has become.
     *
     * @throws ApiException with the item's faults
     */
    Entity apply(WriteItem item, StagedEdits trial) throws IOException;
}
