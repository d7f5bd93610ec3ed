package dev.aisle.builder.build;

import dev.aisle.builder.build.catalog.LiveMarks;
import dev.aisle.engine.admin.edit.Edit;
import dev.aisle.engine.settings.LiveFields;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out which live fields a run of edits leaves set. For one thread. */
final class EditMarker {
    private final LiveFields live;
    private final Set<String> replaced = new HashSet<>();
    private final Map<String, Set<String>> fieldsById = new HashMap<>();

    EditMarker(LiveFields live) {
        this.live = live;
    }

    /** A put or a removal ends a record's earlier marks. {@code exists} says whether the record is there afterwards. */
    void note(Edit edit, boolean exists) {
        if (live.names().isEmpty()) {
            return;
        }
        if (edit instanceof Edit.Patch patch) {
            if (exists) {
                mark(edit.id(), live.setBy(patch.fields()));
            }
            return;
        }
        replaced.add(edit.id());
        fieldsById.remove(edit.id());
        if (edit instanceof Edit.Put put) {
            mark(edit.id(), live.setBy(put.variant().tree()));
        }
    }

    void mark(String id, List<String> fields) {
        fieldsById.computeIfAbsent(id, _ -> new HashSet<>()).addAll(fields);
    }

    LiveMarks applyTo(LiveMarks marks) {
        var changes = new LiveMarks.Changes();
        replaced.forEach(changes::clear);
        fieldsById.forEach((id, fields) -> fields.forEach(field -> changes.mark(id, field)));
        return marks.with(changes);
    }
}
