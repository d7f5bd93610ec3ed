package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_FIELD;

import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.request.dsl.CategoryLevels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The warnings of one audit, and the wording that its parts share. For one thread. */
final class Findings {
    private final Set<String> fields;
    private final FieldNames names;
    private final int most;
    private final List<SettingsWarning> warnings = new ArrayList<>();

    /** {@code fields} are those that some record has, in order. */
    Findings(Set<String> fields, FieldNames names, int most) {
        this.fields = fields;
        this.names = names;
        this.most = most;
    }

    List<SettingsWarning> warnings() {
        return List.copyOf(warnings);
    }

    boolean isFull() {
        return warnings.size() >= most;
    }

    void warn(SettingsWarning.Kind kind, String setting, String problem) {
        add(new SettingsWarning(kind, setting, problem));
    }

    void add(SettingsWarning warning) {
        if (!isFull()) warnings.add(warning);
    }

    Set<String> fields() {
        return fields;
    }

    /** The field that a filter or a facet means by a name. */
    String resolved(String name) {
        if (CategoryLevels.of(name).isPresent()) return StandardField.CATEGORIES.key();
        if (name.startsWith(StandardField.LOCATION.key() + '.')) return StandardField.LOCATION.key();
        return Stream.of(name, "custom_" + name)
                .filter(fields::contains)
                .findFirst()
                .orElse(name);
    }

    /** {@code consequence} is empty, or begins with a comma. */
    void warnOfField(String name, String where, String consequence) {
        if (!isFull()) warn(UNKNOWN_FIELD, where, noRecordHas(name) + consequence + suggestion(name, fields));
    }

    /** Most settings take only a field's own name, so for a label or a column's name this suggests that. */
    String suggestion(String name, Collection<String> known) {
        return known.stream()
                .filter(field -> names.reaches(name, field))
                .reduce((_, last) -> last)
                .map(field -> "; did you mean " + Json.quote(field) + "?")
                .orElseGet(() -> Names.suggestion(name, known));
    }

    static String noRecordHas(String field) {
        return "no record has a field " + Json.quote(field);
    }
}
