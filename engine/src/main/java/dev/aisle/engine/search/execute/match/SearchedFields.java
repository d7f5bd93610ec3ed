package dev.aisle.engine.search.execute.match;

import dev.aisle.engine.codec.Codes;
import dev.aisle.engine.codec.FieldBits;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.settings.Searchable;
import dev.aisle.engine.view.View;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The fields that one request matches words in, and their weights. */
public final class SearchedFields {
    private static final String TITLE = StandardField.TITLE.key();

    /** Parts of a text that other search APIs let a request exclude. A catalog need not have them. */
    private static final Set<String> PROSE_PARTS =
            Set.of("subtitle", "short_description", "paragraphs", "headers", "anchors");

    private final Searchable searchable;
    private final Predicate<String> wanted;
    private final List<String> slotFields;
    private final float title;
    private final float[] slots;
    private final int slotMask;
    private final boolean allSlots;
    private final float heaviestSlot;
    private final float privateText;
    private final int codeSources;

    private SearchedFields(View view, Predicate<String> wanted) {
        this.searchable = view.settings().searchable();
        Set<String> closed = view.reader().maskedFields().names();
        this.wanted = closed.isEmpty() ? wanted : wanted.and(slot -> !closed.contains(slot));
        this.slotFields = new FieldBits(view.catalog().layout()).fields();
        title = weightOfSlot(TITLE);
        privateText = view.trusted() ? weightOfSlot(Searchable.OTHER_ATTRIBUTES) : 0;
        slots = new float[slotFields.size()];
        int mask = 0;
        float heaviest = 0;
        boolean all = true;
        for (int slot = 0; slot < slots.length; slot++) {
            String field = slotFields.get(slot);
            if (field.equals(Searchable.OTHER_ATTRIBUTES)
                    || view.reader().schema().hasText(field)) {
                slots[slot] = weightOfSlot(field);
                mask |= slots[slot] > 0 ? 1 << slot : 0;
                heaviest = Math.max(heaviest, slots[slot]);
                all &= slots[slot] > 0;
            }
        }
        slotMask = mask;
        heaviestSlot = heaviest;
        allSlots = all;
        codeSources = (title > 0 ? Codes.IN_TITLE : 0)
                | (findsCodesIn(StandardField.SKU.key()) ? Codes.IN_SKU : 0)
                | (findsCodesIn(StandardField.GTIN.key()) ? Codes.IN_GTIN : 0)
                | (findsCodesIn(Searchable.OTHER_ATTRIBUTES) ? Codes.IN_ATTRIBUTE : 0);
    }

    public static SearchedFields all(View view) {
        return new SearchedFields(view, _ -> true);
    }

    public static SearchedFields only(View view, String field) {
        return new SearchedFields(view, field::equals);
    }

    /** The {@code wanted} fields, or all if there are none, less the {@code excluded} ones. */
    public static SearchedFields of(View view, List<String> wanted, List<String> excluded) {
        Set<String> kept = slotsOf(view, wanted, "search_fields");
        Set<String> dropped = slotsOf(view, excluded, "exclude_fields_from_search");
        return new SearchedFields(
                view, field -> (wanted.isEmpty() || kept.contains(field)) && !dropped.contains(field));
    }

    /** Attributes that have no weight of their own share their postings, so they can be named only all together. */
    private static Set<String> slotsOf(View view, List<String> fields, String where) {
        List<String> named = view.catalog().layout().namedAttributes();
        Set<String> slots = new HashSet<>();
        for (String field : fields) {
            boolean isShared =
                    field.startsWith("custom_attributes") || view.fields().isVisible(field);
            if (field.equals("custom_attributes") || field.equals("custom_attributes.*")) {
                slots.add(Searchable.OTHER_ATTRIBUTES);
                slots.addAll(named);
            } else if (isShared
                    && StandardField.named(field) == null
                    && !(named.contains(field) && view.fields().isVisible(field))) {
                throw new InvalidInputException(
                        where,
                        Json.quote(field) + " has no weight of its own; give it one in the searchable setting,"
                                + " or name custom_attributes whole");
            } else if (!PROSE_PARTS.contains(field)) {
                view.fields().requireVisible(field, where);
                slots.add(field);
            }
        }
        return slots;
    }

    /** Whether words or codes are matched in a record field. */
    public boolean includes(String field) {
        boolean isAttribute = StandardField.named(field) == null && !slotFields.contains(field);
        String slot = isAttribute ? Searchable.OTHER_ATTRIBUTES : field;
        return Codes.source(field) != 0
                ? findsCodesIn(slot)
                : (slot.equals(TITLE) || slotFields.contains(slot)) && weightOfSlot(slot) > 0;
    }

    /** The weight of a word found in a place, from 0 to 1. In several fields it has that of the heaviest. */
    public float weight(Zone zone, int signal) {
        return switch (zone) {
            case TITLE -> title;
            case PRIVATE -> privateText;
            case CODE -> codeSources == 0 ? 0 : 1;
            case TEXT -> (signal & slotMask) == 0 ? 0 : slots[heaviestSlot(signal)];
        };
    }

    /** The name of the field that gives a word its {@link #weight}. */
    public String name(Zone zone, int signal) {
        return switch (zone) {
            case TITLE -> TITLE;
            case PRIVATE -> "private fields";
            case CODE -> "codes";
            case TEXT -> slotFields.get(heaviestSlot(signal)).replace(Searchable.OTHER_ATTRIBUTES, "attributes");
        };
    }

    /** The most that {@link #weight} can give for a place. */
    public float heaviest(Zone zone) {
        return zone == Zone.TEXT ? heaviestSlot : weight(zone, 1);
    }

    /** The signal bits that count in a place, or -1 if all do. */
    int mask(Zone zone) {
        if (zone == Zone.CODE) {
            return codeSources | codeSources << Codes.WHOLE_SHIFT;
        }
        return zone == Zone.TEXT && !allSlots ? slotMask : -1;
    }

    /** Equal for all choices of fields under which a word has the same sources. */
    long wordPlaces() {
        int searched = (title > 0 ? 1 : 0) | (heaviestSlot > 0 ? 2 : 0) | (privateText > 0 ? 4 : 0);
        return (long) mask(Zone.TEXT) << Integer.SIZE | searched;
    }

    boolean findsIds() {
        return findsCodesIn(StandardField.PRODUCT_ID.key());
    }

    private int heaviestSlot(int signal) {
        int heaviest = Integer.numberOfTrailingZeros(signal & slotMask);
        for (int bits = signal & slotMask; bits != 0; bits &= bits - 1) {
            int slot = Integer.numberOfTrailingZeros(bits);
            heaviest = slots[slot] > slots[heaviest] ? slot : heaviest;
        }
        return heaviest;
    }

    private float weightOfSlot(String slot) {
        return wanted.test(slot) ? searchable.weight(slot) : 0;
    }

    private boolean findsCodesIn(String slot) {
        return wanted.test(slot) && searchable.findsCodesIn(slot);
    }
}
