package dev.aisle.engine.events;

import java.util.Locale;

/** The kinds of interaction. Their order is stored, so new ones go last. */
public enum Action {
    OTHER(0.05f, 0),
    SEARCH(0, 0),
    /** Weighs nothing: the engine chose what to show, so counting it would be a feedback loop. */
    IMPRESSION(0, 0),
    CLICK(0.3f, 0.5f),
    PRODUCT_DETAIL_PAGE_VIEW(0.3f, 0.5f),
    ADD_TO_CART(0.6f, 0.8f),
    CHECKOUT(1, 1);

    private final float interest;
    private final float choice;

    Action(float interest, float choice) {
        this.interest = interest;
        this.choice = choice;
    }

    public static Action named(String type) {
        for (Action action : values()) {
            if (action.name().equalsIgnoreCase(type)) {
                return action;
            }
        }
        return OTHER;
    }

    /** How much interest in a product it shows, up to 1. */
    public float interest() {
        return interest;
    }

    /** How strongly it shows that the product was relevant to the search before it, up to 1. */
    public float choice() {
        return choice;
    }

    public String type() {
        return name().toLowerCase(Locale.ROOT);
    }
}
