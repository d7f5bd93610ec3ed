package dev.aisle.builder.feed.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What the feeds tell of the settings {@code currency} and {@code base_url}, and what their owner should know of it. */
public final class ShopReport {
    public static final ShopReport NONE = new ShopReport();

    private final List<Inference> inferences;

    ShopReport(Inference... inferences) {
        this.inferences = List.of(inferences);
    }

    /** The values that hold where the shop's own settings give none, by the settings' names. */
    public Map<String, String> inferred() {
        var values = new HashMap<String, String>();
        for (Inference inference : inferences) {
            if (inference.value() != null) {
                values.put(inference.setting(), inference.value());
            }
        }
        return values;
    }

    /** What was worked out or assumed, and how to change it. */
    public List<String> notes() {
        return notes(setting -> "the setting " + setting);
    }

    /** The same, for a caller that has its own way to give each setting, such as an option. */
    public List<String> notes(UnaryOperator<String> wayToSet) {
        var notes = new ArrayList<String>();
        for (Inference inference : inferences) {
            if (inference.note() != null) {
                notes.add(inference.note().replace("{setting}", wayToSet.apply(inference.setting())));
            }
        }
        return notes;
    }

    /** Where the feeds contradict the settings, or themselves. */
    public List<String> warnings() {
        return inferences.stream()
                .flatMap(inference -> inference.warnings().stream())
                .toList();
    }
}
