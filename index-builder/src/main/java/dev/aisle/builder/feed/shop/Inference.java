package dev.aisle.builder.feed.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the feeds say of one setting.
 *
 * @param value what holds unless the shop's own settings give another, or null if the feeds do not tell
 * @param note what was worked out or assumed, with {@code {setting}} for the way to set it; null if the shop has set it
 */
record Inference(
        String setting, @Nullable String value, @Nullable String note, List<String> warnings) {}
