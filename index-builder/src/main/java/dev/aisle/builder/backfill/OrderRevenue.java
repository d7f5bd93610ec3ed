package dev.aisle.builder.backfill;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Decimals;
import dev.aisle.engine.events.Digest;
import dev.aisle.engine.request.Person;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the revenue of a file's checkouts. Exports repeat an order's total on each of its lines, so an amount counts once
 * for an order, until a line with another amount shows that each line has its own. For one thread.
 */
final class OrderRevenue {
    /** Bounds the heap. The lines of one order stand together, or nearly. */
    private static final int ORDERS_REMEMBERED = 100_000;

    private final Decimals amounts;
    private final LinkedHashMap<Long, Order> orders = new LinkedHashMap<>();
    private long repeats;
    private long unreadable;

    /** What is known of an order from its lines so far. */
    private static final class Order {
        private final double firstAmount;
        private int repeats;
        private boolean isByLine;

        Order(double firstAmount) {
            this.firstAmount = firstAmount;
        }
    }

    OrderRevenue(Decimals amounts) {
        this.amounts = amounts;
    }

    /** What a checkout's row adds to the revenue. Without an order's id, one person's rows of one time are an order. */
    double of(Map<InteractionField, JsonNode> row, Person person, @Nullable Instant time) {
        JsonNode total = row.get(InteractionField.REVENUE);
        boolean isHits = row.containsKey(InteractionField.KEYWORDS)
                && total != null
                && total.equals(row.get(InteractionField.TOTAL));
        if (total == null || isHits) {
            return amount(row.get(InteractionField.LINE_REVENUE));
        }
        double amount = amount(total);
        JsonNode id = row.get(InteractionField.ORDER);
        if (amount <= 0 || (id == null && time == null)) {
            return amount;
        }
        return once(Digest.of(person + " " + (id == null ? time : id.asText())), amount);
    }

    /** What the file's owner should check. Each text continues a sentence that begins with the file's name. */
    List<String> assumptions() {
        var notes = new ArrayList<String>();
        if (repeats > 0) {
            notes.add(
                    "repeats an order's revenue on " + repeats + " of its rows, so it was counted once for each order;"
                            + " name the column \"line total\" if each row has its own");
        }
        if (unreadable > 0) {
            notes.add("has a revenue that is not a number in " + unreadable + " of its rows, which count without it");
        }
        return notes;
    }

    private double once(long key, double amount) {
        Order order = orders.putIfAbsent(key, new Order(amount));
        if (orders.size() > ORDERS_REMEMBERED) {
            orders.pollFirstEntry();
        }
        if (order == null || order.isByLine) {
            return amount;
        }
        if (amount == order.firstAmount) {
            order.repeats++;
            repeats++;
            return 0;
        }
        order.isByLine = true; // So the earlier lines only happened to cost the same.
        repeats -= order.repeats;
        return amount + order.repeats * order.firstAmount;
    }

    private double amount(@Nullable JsonNode value) {
        if (value == null || value.isNumber()) {
            return value == null ? 0 : value.doubleValue();
        }
        try {
            return amounts.parse(value.asText()).doubleValue();
        } catch (BadValueException _) {
            unreadable++; // The purchase still teaches what it taught, and the file's report tells of this.
            return 0;
        }
    }
}
