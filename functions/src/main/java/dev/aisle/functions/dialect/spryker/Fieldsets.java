package dev.aisle.functions.dialect.spryker;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.reply.JsonFields;
import dev.aisle.engine.reply.Reply;
import dev.aisle.functions.dialect.QueryParameters;
import dev.aisle.functions.http.Response;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** JSON:API's sparse fieldsets: {@code fields[type]=a,b} leaves a type of resource only those attributes. */
record Fieldsets(Map<String, List<String>> byType) {
    private static final String START = "fields[";

    static Fieldsets take(QueryParameters query) {
        var byType = new HashMap<String, List<String>>();
        for (String name : List.copyOf(query.rest().keySet())) {
            if (name.startsWith(START) && name.endsWith("]")) {
                byType.put(
                        name.substring(START.length(), name.length() - 1), QueryParameters.split(query.take(name, "")));
            }
        }
        return new Fieldsets(byType);
    }

    /** Writes the {@code attributes} of a resource into its open object. */
    void writeAttributes(String type, Reply attributes, JsonGenerator json) throws IOException {
        List<String> wanted = byType.get(type);
        if (wanted == null) {
            JsonFields.object(json, "attributes", attributes);
        } else {
            var all = (ObjectNode)
                    Json.MAPPER.readTree(Response.streamed(null, attributes).body());
            JsonFields.object(json, "attributes", JsonFields.members(all.retain(wanted)));
        }
    }
}
