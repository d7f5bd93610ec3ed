package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What became of one campaign in a previewed search. Each {@code detail} is a sentence for a merchandiser.
 *
 * @param position its place in the settings, from 0
 * @param reason null if it applied
 * @param detail why it did not apply, or which of its effects gave way to something else
 * @param hidden the ids that it hides in this search
 */
public record CampaignOutcome(
        int position,
        @Nullable String name,
        @Nullable Reason reason,
        @Nullable String detail,
        List<Pin> pins,
        List<String> hidden)
        implements Reply {
    /** Why a campaign did not apply. */
    public enum Reason {
        TURNED_OFF,
        NOT_STARTED,
        ENDED,
        NEEDS_TAG,
        OTHER_SCOPE,
        OTHER_QUERY,
        OTHER_CATEGORY
    }

    /**
     * One pin. Positions count from 0, but from 1 in the sentence.
     *
     * @param placed null if the pin gave the product no position
     * @param detail null if the product stands where it was asked to
     */
    public record Pin(
            String productId,
            int asked,
            @Nullable Integer placed,
            @Nullable String detail) implements Reply {
        @Override
        public void writeFields(JsonGenerator json) throws IOException {
            json.writeStringField("product_id", productId);
            json.writeNumberField("asked", asked);
            if (placed != null) {
                json.writeNumberField("placed", placed);
            }
            JsonFields.string(json, "detail", detail);
        }
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeNumberField("position", position);
        JsonFields.string(json, "name", name);
        json.writeBooleanField("applied", reason == null);
        JsonFields.string(json, "reason", reason == null ? null : reason.name().toLowerCase(Locale.ROOT));
        JsonFields.string(json, "detail", detail);
        JsonFields.objects(json, "pins", pins);
        JsonFields.strings(json, "hidden", hidden);
    }
}
