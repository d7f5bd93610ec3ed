package dev.aisle.engine.reply;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The completions for each field that was asked for. */
public record CompletionReply(Map<String, List<Completion>> completions, boolean timedOut) implements Reply {
    /** The same with every completion in memory, so that it outlives the catalog. */
    public CompletionReply loaded() {
        Map<String, List<Completion>> loaded = new LinkedHashMap<>(completions);
        loaded.replaceAll((_, list) -> List.copyOf(list));
        return new CompletionReply(loaded, timedOut);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("completions");
        for (Map.Entry<String, List<Completion>> field : completions.entrySet()) {
            JsonFields.objects(json, field.getKey(), field.getValue());
        }
        json.writeEndObject();
        if (timedOut) {
            json.writeBooleanField("timed_out", true);
        }
    }
}
