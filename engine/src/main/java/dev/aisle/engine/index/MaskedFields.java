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
 * The parts of an index in which shoppers must not match words, because a private field's words were indexed there
 * among public ones. That is so in a preview of a draft, and in an index from a release whose defaults hid less, until
 * the builder has indexed it again. Attributes share one slot, so one such attribute closes them all.
 *
 * @param names of standard fields, of attributes with a weight of their own, and {@code *} for the other attributes
 * @param textBits the same as {@link FieldBits} bits
 */
public record MaskedFields(Set<String> names, int textBits) {
    public static final MaskedFields NONE = new MaskedFields(Set.of(), 0);

    public static MaskedFields of(Catalog catalog, PrivateFields privateFields) {
        IndexLayout shape = catalog.layout();
        var slots = new FieldBits(shape);
        var names = new HashSet<String>();
        shape.withWords(catalog.schema().textFields())
                .filter(field -> !shape.isPrivate().test(field) && privateFields.covers(field))
                .forEach(field -> {
                    boolean hasOwnSlot =
                            StandardField.named(field) != null || slots.fields().contains(field);
                    names.add(hasOwnSlot ? field : Searchable.OTHER_ATTRIBUTES);
                    if (Codes.source(field) == Codes.IN_ATTRIBUTE) names.add(Searchable.OTHER_ATTRIBUTES);
                });
        return new MaskedFields(
                Set.copyOf(names), names.stream().mapToInt(slots::bit).reduce(0, (bits, bit) -> bits | bit));
    }

    public boolean isEmpty() {
        return names.isEmpty();
    }

    /** Whether a standard field is among them. The vectors of semantic search are made from those. */
    public boolean hasStandardField() {
        return names.stream().anyMatch(name -> StandardField.named(name) != null);
    }
}
