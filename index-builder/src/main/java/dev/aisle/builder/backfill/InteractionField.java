package dev.aisle.builder.backfill;

import dev.aisle.builder.value.NameLists;
import java.util.List;

/** A field of an interaction. The names that exports give it are in {@code fields.properties}. */
enum InteractionField {
    TYPE("type"),
    USER("user_id"),
    VISITOR("anonymous_id"),
    ORDER("order"),
    PRODUCTS("product_ids"),
    GROUPS("product_group_ids"),
    QUANTITY("quantity"),
    TIME("timestamp"),
    /** Used when {@link #TIME} holds only a date. */
    CLOCK("time of day"),
    KEYWORDS("search.keywords"),
    TOTAL("search.total"),
    /** An order's total, which an export may repeat on each of its lines. */
    REVENUE("revenue"),
    /** What one line of an order came to. Used when there is no {@link #REVENUE}. */
    LINE_REVENUE("line revenue"),
    POSITION("position"),
    CONTEXT("custom_context");

    static final List<InteractionField> ALL = List.of(values());
    static final NameLists NAMES = new NameLists(InteractionField.class, "fields.properties");

    private final String label;

    InteractionField(String label) {
        this.label = label;
    }

    /** What messages call it. */
    String label() {
        return label;
    }
}
