package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.number;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A trial of other settings on a share of the shoppers.
 *
 * @param settings the keys that the variant has in place of the index's. Nobody may modify them
 * @param since when it was first published as it is, or null if that is not known here
 */
public record Experiment(
        String name,
        double share,
        Measure measure,
        JsonNode settings,
        @Nullable Instant since) {
    /** Each combination of variants has an engine of its own, so the number doubles with every experiment. */
    private static final int MOST = 3;

    private static final String NAME_PATTERN = "[A-Za-z0-9][A-Za-z0-9_-]{0,63}";

    public static final Property<String> NAME = Property.required(
            "name",
            STRING.with("pattern", '^' + NAME_PATTERN + '$').constrainedBy((name, in) -> {
                if (in.node().isTextual() && !name.matches(NAME_PATTERN)) {
                    in.fault("must be up to 64 letters, digits, hyphens and underscores, such as new-synonyms");
                }
            }),
            "Names it in replies and routes, and decides which shoppers get the variant.");
    public static final Property<Double> SHARE =
            Property.of("share", number(0, 1), 0.5, "The share of the shoppers who get the variant.");
    public static final Property<Measure> MEASURE = Property.of(
            "measure", choice(Measure.class), Measure.CONVERSION_RATE, "The rate that decides the verdict.");
    static final Property<JsonNode> SETTINGS = Property.required(
            "settings",
            ValueType.of("object", ExperimentChecks::readSettings).with("additionalProperties", true),
            "The keys that the variant has in place of the index's. `null` stands for a key's default.");

    private static final ValueType<Experiment> TYPE = object(
                    in -> new Experiment(in.get(NAME), in.get(SHARE), in.get(MEASURE), in.get(SETTINGS), null))
            .named("Experiment", "A trial of other settings on a share of the shoppers.");

    static final String KEY = "experiments";
    private static final Property<List<Experiment>> ALL =
            Property.of(KEY, list(MOST, TYPE), "Trials of other settings on a share of the shoppers.");

    /** The share of an arm's shoppers by which it is judged. */
    public enum Measure {
        CONVERSION_RATE,
        CLICK_RATE;

        /** Its name in settings and replies. */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static List<Experiment> readAll(Input in) {
        return in.get(ALL);
    }

    /** The experiment as the setting lists it. */
    public ObjectNode json() {
        return Json.MAPPER
                .createObjectNode()
                .put(NAME.name(), name)
                .put(SHARE.name(), share)
                .put(MEASURE.name(), measure.key())
                .set(SETTINGS.name(), settings.deepCopy());
    }

    /** Whether both are the same trial, however they are written and whenever they began. */
    public boolean isSameTrialAs(Experiment other) {
        return name.equals(other.name)
                && share == other.share
                && measure == other.measure
                && keys().equals(other.keys())
                && Difference.between(settings, other.settings).isEmpty();
    }

    public Set<String> keys() {
        return settings.propertyStream().map(member -> member.getKey()).collect(Collectors.toSet());
    }

    /** Puts the variant's keys into a settings document. */
    void applyTo(ObjectNode document) {
        settings.forEachEntry((key, value) -> {
            if (value.isNull()) {
                document.remove(key);
            } else {
                document.set(key, value.deepCopy());
            }
        });
    }

    Experiment startedAt(@Nullable Instant start) {
        return new Experiment(name, share, measure, settings, start);
    }
}
