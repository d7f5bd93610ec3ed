package dev.aisle.engine.index;

import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;

/** The fields that the records have, read from the index's exists terms. Thread-safe. */
public final class Schema {
    private static final Set<String> COORDINATES = Set.of("location.lat", "location.lon");

    private final Set<String> fields;
    private final Set<String> withText;
    private final Set<String> withNumbers;
    private final BiPredicate<String, ValueTerms.Type> exists;
    private final Set<String> declared;
    private final boolean hasCodeFields;

    private Schema(
            Set<String> fields,
            Set<String> withText,
            Set<String> withNumbers,
            BiPredicate<String, ValueTerms.Type> exists,
            Set<String> declared,
            boolean hasCodeFields) {
        this.hasCodeFields = hasCodeFields;
        this.withNumbers = withNumbers;
        this.fields = fields;
        this.withText = withText;
        this.exists = exists;
        this.declared = declared;
    }

    static Schema read(List<LeafReaderContext> segments) throws IOException {
        Set<String> fields = new HashSet<>(StandardField.keys());
        fields.addAll(COORDINATES);
        Set<String> withText = new HashSet<>();
        Set<String> withNumbers = new HashSet<>();
        for (LeafReaderContext segment : segments) {
            TermsEnum terms = Terms.getTerms(segment.reader(), Fields.VALUE).iterator();
            for (BytesRef from = new BytesRef(); terms.seekCeil(from) != TermsEnum.SeekStatus.END; ) {
                String field = ValueTerms.fieldOf(terms.term());
                fields.add(field);
                if (terms.term().equals(ValueTerms.exists(field, ValueTerms.Type.NUMBER))) {
                    withNumbers.add(field);
                }
                if (terms.seekExact(ValueTerms.exists(field, ValueTerms.Type.TEXT))) {
                    withText.add(field);
                }
                from = ValueTerms.beyond(field);
            }
        }
        fields.remove(Fields.CATEGORY_PATHS);
        boolean hasCodeFields = withText.stream().anyMatch(field -> Codes.source(field) != 0);
        return new Schema(
                Collections.unmodifiableSet(fields), withText, withNumbers, (_, _) -> true, Set.of(), hasCodeFields);
    }

    /** The schema of a subset of the variants. {@code exists} is called lazily, for the fields that are asked about. */
    Schema within(BiPredicate<String, ValueTerms.Type> exists, Set<String> declared) {
        return new Schema(fields, withText, withNumbers, exists, declared, hasCodeFields);
    }

    /** Whether it is a standard field, or an attribute that some record has. */
    public boolean has(String field) {
        return declared.contains(field)
                || (fields.contains(field)
                        && (StandardField.named(field) != null
                                || COORDINATES.contains(field)
                                || hasText(field)
                                || hasNumbers(field)));
    }

    /** Those of the fields that are wanted, in no order. */
    public Stream<String> fields(Predicate<String> wanted) {
        return Stream.concat(fields.stream(), declared.stream().filter(field -> !fields.contains(field)))
                .filter(wanted.and(this::has));
    }

    /** The fields in which some record has text, in no order. */
    public Stream<String> textFields() {
        return fields.stream().filter(this::hasText);
    }

    /** Whether any record of the catalog, hidden or not, has a SKU or another field of codes. It only saves a look-up. */
    public boolean hasCodeFields() {
        return hasCodeFields;
    }

    public boolean hasText(String field) {
        return withText.contains(field) && exists.test(field, ValueTerms.Type.TEXT);
    }

    public boolean hasNumbers(String field) {
        return withNumbers.contains(field) && exists.test(field, ValueTerms.Type.NUMBER);
    }

    /** Whether all of a field's values were sent as numbers. */
    public boolean isNumeric(String field) {
        StandardField standard = StandardField.named(field);
        if (standard != null) {
            return standard.kind() == StandardField.Kind.NUMBER || standard.kind() == StandardField.Kind.TIME;
        }
        return (COORDINATES.contains(field) || hasNumbers(field)) && !hasText(field);
    }
}
