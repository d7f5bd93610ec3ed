package dev.aisle.builder.build;

import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the rows of an update met in the catalog.
 *
 * @param updated the records that changed
 * @param unchanged the records that had these values already
 * @param unknown the rows that name no record
 * @param firstUnknown the codes of the first few of those
 * @param repeated how often a row named a record that an earlier row had named by another code
 */
public record UpdateCounts(long updated, long unchanged, long unknown, List<String> firstUnknown, long repeated) {
    public UpdateCounts {
        firstUnknown = List.copyOf(firstUnknown);
    }

    public List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (unknown > 0) {
            warnings.add("no record has the id, SKU or barcode "
                    + firstUnknown.stream().map(Json::quote).collect(Collectors.joining(", "))
                    + (unknown > firstUnknown.size() ? " and " + (unknown - firstUnknown.size()) + " more" : "")
                    + "; an update adds none");
        }
        if (repeated > 0) {
            warnings.add("several rows name one record, and the first holds (" + repeated + " passed over)");
        }
        return warnings;
    }
}
