package dev.aisle.builder.feed.record;

import dev.aisle.engine.settings.Settings;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a format reads a feed with.
 *
 * @param columns the {@code columns} setting: each column's name as the user wrote it, and the field that it gives
 * @param baseUrl the shop's address, with no slash at its end
 * @param currency the code of the currency, if the settings name one
 * @param language the language to read, of a feed that holds several
 * @param isUpdate whether the rows patch records that exist, and so name them instead of giving them ids
 * @param scratch a folder for temporary files
 */
public record FeedOptions(
        Map<String, String> columns,
        @Nullable String baseUrl,
        @Nullable String currency,
        String language,
        boolean isUpdate,
        Path scratch) {
    public static FeedOptions of(Settings settings, Path scratch) {
        String currency = settings.hasOwnCurrency() ? settings.currency() : null;
        return new FeedOptions(
                settings.feeds().columns(), settings.feeds().baseUrl(), currency, settings.language(), false, scratch);
    }

    public FeedOptions forUpdate(String catalogCurrency) {
        return new FeedOptions(columns, baseUrl, catalogCurrency, language, true, scratch);
    }

    public FeedOptions withColumns(Map<String, String> others) {
        return new FeedOptions(others, baseUrl, currency, language, isUpdate, scratch);
    }

    public FeedOptions withBaseUrl(@Nullable String other) {
        return new FeedOptions(columns, other, currency, language, isUpdate, scratch);
    }
}
