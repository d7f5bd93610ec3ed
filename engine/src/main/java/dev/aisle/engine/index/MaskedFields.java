package dev.aisle.engine.index;

import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.codec.IndexLayout;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.settings.Searchable;
import java.util.HashSet;
import java.util.Set;

/**
 * The fields in which shoppers must not match words, because they are private now but were indexed as public. That
 * happens in a preview of draft settings, and in an index from a release whose defaults hid less, until the builder has
 * indexed it again. Most attributes share one field bit, so one such attribute masks them all.
 *
 * @param names of standard fields, of attributes with a weight of their own, and {@code *} for the other attributes
 * @param textBits the same as {@link FieldBits}
 */
public record MaskedFields(Set<String> names, int textBits) {
    public static final MaskedFields NONE = new MaskedFields(Set.of(), 0);

    public static MaskedFields of(Catalog catalog, PrivateFields privateFields) {
        IndexLayout layout = catalog.layout();
        var fieldBits = new FieldBits(layout);
        var names = new HashSet<String>();
        layout.withWords(catalog.schema().textFields())
                .filter(field -> !layout.isPrivate().test(field) && privateFields.covers(field))
                .forEach(field -> {
                    boolean hasOwnBit = StandardField.named(field) != null
                            || fieldBits.fields().contains(field);
                    names.add(hasOwnBit ? field : Searchable.OTHER_ATTRIBUTES);
                    if (Codes.source(field) == Codes.IN_ATTRIBUTE) names.add(Searchable.OTHER_ATTRIBUTES);
                });
        return new MaskedFields(
                Set.copyOf(names), names.stream().mapToInt(fieldBits::bit).reduce(0, (bits, bit) -> bits | bit));
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** Whether a standard field is among them. The vectors of semantic search are made from those. */
    public boolean hasStandardField() {
        return names.stream().anyMatch(name -> StandardField.named(name) != null);
    }
}
