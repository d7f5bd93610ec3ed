package dev.aisle.functions.dialect.miso;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Completion;
import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.Markup;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.functions.search.AuthorizedIndex;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Adds to each completion what Miso's search box reads: the typed part marked, its field and its position. */
final class AutocompleteCall {
    private static final Property<List<String>> FIELDS = CompletionRequest.COMPLETION_FIELDS;

    private AutocompleteCall() {}

    static Reply answer(ObjectNode body, RequestBuilder request, AuthorizedIndex index) throws IOException {
        MisoApi.acceptAlias(body, "candidates", FIELDS);
        Set<String> asked = new LinkedHashSet<>();
        body.path(FIELDS.name()).forEach(field -> asked.add(field.asText()));
        if (request.has(FIELDS)) {
            request.update(
                    FIELDS,
                    fields -> fields.stream().map(AutocompleteCall::nativeName).toList());
        }
        CompletionReply reply = index.complete(request.build(CompletionRequest.TYPE));
        return json -> write(asked.isEmpty() ? reply.completions().keySet() : asked, reply, json);
    }

    private static String nativeName(String field) {
        return field.equals("suggested_queries") ? CompletionRequest.QUERIES : field;
    }

    private static void write(Set<String> fields, CompletionReply reply, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("completions");
        int index = 0;
        for (String field : fields) {
            json.writeArrayFieldStart(field);
            for (Completion completion : reply.completions().getOrDefault(nativeName(field), List.of())) {
                json.writeStartObject();
                completion.writeFields(json);
                json.writeStringField("text_with_inverted_markups", Markup.inverted(completion.markup(), ""));
                json.writeStringField("_field", field);
                json.writeNumberField("_index", index++);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        json.writeEndObject();
        if (reply.timedOut()) {
            json.writeBooleanField("timed_out", true);
        }
    }
}
