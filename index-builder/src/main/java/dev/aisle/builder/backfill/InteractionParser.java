package dev.aisle.builder.backfill;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.events.Action;
import dev.aisle.engine.events.EventTime;
import dev.aisle.engine.events.Interaction;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Person;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the fields of one file's rows into interactions, and notes what it had to assume. For one thread. */
final class InteractionParser {
    /** How far ahead a time may be, since a local time without a zone is read as UTC. */
    private static final Duration MOST_AHEAD = Duration.ofDays(1);

    private static final Pattern WHOLE_NUMBER =
            Pattern.compile("(\\d{1,9}|\\d{1,3}(?:[,. ']\\d{3}){1,2})(?:[.,]0{1,2})?");
    private static final Pattern NOT_A_DIGIT = Pattern.compile("\\D");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d");
    private static final Pattern DAY_NUMBER = Pattern.compile("\\d{5}[.,](\\d+)");
    private static final int MOST_TYPES_NAMED = 10;
    private static final Map<String, Action> ACTIONS =
            new NameLists(InteractionParser.class, "actions.properties").byKey(List.of(Action.values()));

    private final boolean hasTypes;
    private final Dates dates;
    private final Instant now;
    private final OrderRevenue revenue;
    private final Set<String> otherTypes = new LinkedHashSet<>();
    private final Set<Action> assumedTypes = EnumSet.noneOf(Action.class);
    private long untimed;

    /** If the file {@code hasTypes}, a row without a type is bad. Otherwise its type is inferred from its fields. */
    InteractionParser(boolean hasTypes, Dates dates, Decimals amounts, Instant now) {
        this.hasTypes = hasTypes;
        this.dates = dates;
        this.now = now;
        this.revenue = new OrderRevenue(amounts);
    }

    /** Throws a {@link BadValueException} or an {@link InvalidInputException} for a bad row. */
    LogItem.Acted read(Map<InteractionField, JsonNode> row) {
        Person person = person(row);
        Action action = action(row);
        if (action == Action.CHECKOUT && text(row, InteractionField.QUANTITY).startsWith("-")) {
            throw new BadValueException("quantity is negative, so this is a return and no purchase; remove the row");
        }
        ObjectNode event = Json.MAPPER.createObjectNode().put("type", action.type());
        event.set("product_ids", row.get(InteractionField.PRODUCTS));
        event.set("product_group_ids", row.get(InteractionField.GROUPS));
        event.set("custom_context", row.get(InteractionField.CONTEXT));
        ObjectNode search = event.putObject("search").put("keywords", text(row, InteractionField.KEYWORDS));
        // An order has a total and positions too, which mean something else.
        if (action == Action.SEARCH) {
            search.set("total", wholeNumber(row.get(InteractionField.TOTAL)));
        } else if (action != Action.CHECKOUT) {
            event.set("position", wholeNumber(row.get(InteractionField.POSITION)));
        }
        Instant time = time(row);
        if (action == Action.CHECKOUT) {
            event.put("revenue", revenue.of(row, person, time));
        }
        Interaction interaction = Input.read(event, "row", Interaction::read).at(time);
        untimed += time == null ? 1 : 0;
        return new LogItem.Acted(person.key(), interaction);
    }

    /** What the file's owner should check. Each text continues a sentence that begins with the file's name. */
    List<String> assumptions() {
        var notes = new ArrayList<String>();
        assumedTypes.forEach(action -> notes.add("names no type, so each row with "
                + switch (action) {
                    case CHECKOUT -> "a product";
                    case CLICK -> "keywords and a product";
                    default -> "keywords alone";
                }
                + " was taken for a " + action.type() + "; add a column \"type\" if that is wrong"));
        if (!otherTypes.isEmpty()) {
            notes.add("has types that are kept but weigh little: " + String.join(", ", otherTypes));
        }
        if (untimed > 0) {
            notes.add("gives no time for " + untimed + " of its interactions, which count as of now");
        }
        notes.addAll(revenue.assumptions());
        return notes;
    }

    /** An order that names no customer counts as an anonymous visitor of its own. */
    private static Person person(Map<InteractionField, JsonNode> row) {
        for (InteractionField field :
                List.of(InteractionField.USER, InteractionField.VISITOR, InteractionField.ORDER)) {
            String id = text(row, field);
            if (!id.isEmpty()) {
                return new Person(
                        field == InteractionField.USER ? Person.Kind.USER : Person.Kind.ANONYMOUS,
                        field == InteractionField.ORDER ? "order " + id : id);
            }
        }
        throw new BadValueException("user_id is required, or else anonymous_id; fill one in or remove the row");
    }

    private Action action(Map<InteractionField, JsonNode> row) {
        String type = text(row, InteractionField.TYPE);
        if (!type.isEmpty()) {
            Action action = ACTIONS.getOrDefault(Header.key(type), Action.OTHER);
            if (action == Action.OTHER && otherTypes.size() < MOST_TYPES_NAMED) {
                otherTypes.add(Json.quote(type));
            }
            return action;
        }
        boolean hasProduct = row.containsKey(InteractionField.PRODUCTS) || row.containsKey(InteractionField.GROUPS);
        boolean hasKeywords = row.containsKey(InteractionField.KEYWORDS);
        if (hasTypes || !(hasProduct || hasKeywords)) {
            throw new BadValueException((hasTypes ? "type is required" : "product_ids is required, or else keywords")
                    + "; fill it in or remove the row");
        }
        Action action = !hasProduct ? Action.SEARCH : hasKeywords ? Action.CLICK : Action.CHECKOUT;
        assumedTypes.add(action);
        return action;
    }

    private @Nullable Instant time(Map<InteractionField, JsonNode> row) {
        String day = text(row, InteractionField.TIME);
        if (day.isEmpty()) {
            return null;
        }
        String clock = day.contains(":") ? "" : text(row, InteractionField.CLOCK);
        String text = CLOCK.matcher(clock).lookingAt() ? day + " " + clock : day;
        Instant time = BadValueException.inColumn(
                "timestamp", () -> EventTime.parse(text).orElseGet(() -> spelled(text)));
        // A future time would count as now, and time decay would then erase the rest of an old history.
        if (time.isAfter(now.plus(MOST_AHEAD))) {
            throw new BadValueException(
                    "timestamp " + Json.quote(text) + " is in the future; correct it or remove the row");
        }
        return time;
    }

    /** A spreadsheet's day number has the time of day as its fraction, which decides the order of a visit. */
    private Instant spelled(String text) {
        Instant time = EventTime.parse(dates.parse(text)).orElseThrow();
        Matcher serial = DAY_NUMBER.matcher(text);
        return serial.matches()
                ? time.plusSeconds(Math.round(Double.parseDouble("0." + serial.group(1))
                        * Duration.ofDays(1).toSeconds()))
                : time;
    }

    private static @Nullable JsonNode wholeNumber(@Nullable JsonNode value) {
        if (value == null || !value.isTextual()) {
            return value;
        }
        Matcher number = WHOLE_NUMBER.matcher(value.textValue());
        if (number.matches()) {
            return IntNode.valueOf(
                    Integer.parseInt(NOT_A_DIGIT.matcher(number.group(1)).replaceAll("")));
        }
        try {
            return DecimalNode.valueOf(Decimals.POINT.parse(value.textValue()));
        } catch (BadValueException _) {
            return value; // Refused with its field's name when the event is read.
        }
    }

    private static String text(Map<InteractionField, JsonNode> row, InteractionField field) {
        JsonNode value = row.get(field);
        if (value != null && !value.isTextual() && !value.isNumber()) {
            throw new BadValueException(field.label() + " must be a string, not " + Json.quote(value));
        }
        return value == null ? "" : value.asText();
    }
}
