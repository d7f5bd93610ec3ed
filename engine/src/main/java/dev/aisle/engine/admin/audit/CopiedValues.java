package dev.aisle.engine.admin.audit;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds private text that a public field repeats, such as a private SKU that is also the id. */
final class CopiedValues implements LeakCheck {
    private static final int MOST_PRIVATE_VALUES = 100;
    private static final int LONGEST_TEXT = 2000;

    /** A shorter value, such as a size, occurs in other texts by chance. */
    private static final int SHORTEST_VALUE = 3;

    /** A public field is a copy if it repeats the value in at least one in this many records that have one. */
    private static final int SHARE = 4;

    private final Catalog catalog;
    private final PrivateFields privacy;
    private final Map<String, Integer> recordsWith = new TreeMap<>();
    private final Map<String, Map<String, Integer>> copies = new TreeMap<>();

    private record Text(String field, String words) {}

    private record Copy(String privateField, String publicField) {}

    CopiedValues(Catalog catalog, PrivateFields privacy) {
        this.catalog = catalog;
        this.privacy = privacy;
    }

    @Override
    public boolean applies() {
        return catalog.schema().textFields().anyMatch(privacy::covers);
    }

    @Override
    public void read(List<FieldValue> record) {
        var secrets = new ArrayList<Text>();
        var shown = new ArrayList<Text>();
        for (FieldValue value : record) {
            if (!value.value().isTextual()) continue;
            String text = value.value().textValue();
            String words = String.join(" ", Header.words(text.substring(0, Math.min(text.length(), LONGEST_TEXT))));
            if (!privacy.covers(value.field())) {
                shown.add(new Text(value.field(), " " + words + " "));
            } else if (words.length() >= SHORTEST_VALUE
                    && secrets.size() < MOST_PRIVATE_VALUES
                    && privacy.decide(value.field()) != PrivateFields.Decision.COPY) {
                secrets.add(new Text(value.field(), " " + words + " "));
            }
        }
        Set<Copy> found = new HashSet<>();
        for (Text secret : secrets) {
            shown.stream()
                    .filter(text -> text.words().contains(secret.words()))
                    .forEach(text -> found.add(new Copy(secret.field(), text.field())));
        }
        secrets.stream().map(Text::field).distinct().forEach(field -> recordsWith.merge(field, 1, Integer::sum));
        found.forEach(copy -> copies.computeIfAbsent(copy.privateField(), _ -> new TreeMap<>())
                .merge(copy.publicField(), 1, Integer::sum));
    }

    @Override
    public List<SettingsWarning> warnings() {
        var warnings = new ArrayList<SettingsWarning>();
        copies.forEach((field, holders) -> holders.forEach((holder, records) -> {
            if (records * SHARE >= recordsWith.getOrDefault(field, 0)) {
                String remedy = holder.equals(StandardField.PRODUCT_ID.key())
                        ? "every hit carries its id, so give the records other ids"
                        : "make that private too, or take the text out of it";
                warnings.add(new SettingsWarning(
                        SettingsWarning.Kind.COPIED_VALUE,
                        "private_fields",
                        "%s is private, but shoppers can read it in %s; %s"
                                .formatted(Json.quote(field), Json.quote(holder), remedy)));
            }
        }));
        return warnings;
    }
}
