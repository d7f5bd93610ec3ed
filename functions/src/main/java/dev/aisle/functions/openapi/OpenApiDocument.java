package dev.aisle.functions.openapi;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.GetForm;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.RecommendationRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.search.IndexChoice;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** Completes {@code openapi.json} with the read requests and the settings, which their properties describe. */
final class OpenApiDocument {
    private static final String SCHEMAS = "/components/schemas";
    private static final String PARAMETERS = "/components/parameters";

    private final ObjectNode root;
    private final JsonSchemas schemas;

    private OpenApiDocument(ObjectNode root) {
        this.root = root;
        this.schemas = new JsonSchemas(root.withObject(SCHEMAS), '#' + SCHEMAS + '/');
    }

    static ObjectNode assemble() throws IOException {
        try (InputStream file = requireNonNull(OpenApiDocument.class.getResourceAsStream("openapi.json"))) {
            return new OpenApiDocument((ObjectNode) Json.MAPPER.readTree(file)).complete();
        }
    }

    private ObjectNode complete() {
        schemas.addProperties(root.withObject(SCHEMAS + "/IndexChoice"), IndexChoice.PROPERTIES);
        schemas.addProperties(root.withObject(SCHEMAS + "/Shopper"), ShopperAccess.PROPERTIES);
        schemas.of(Settings.TYPE);
        addRequest(SearchRequest.TYPE, "/v1/search", "/v1/facets");
        addPreviewRequest();
        addRequest(CompletionRequest.TYPE, "/v1/autocomplete");
        addRequest(RecommendationRequest.TYPE, "/v1/recommendations");
        return root;
    }

    /** A body also names its index and its shopper, which the routes take out before the engine reads the rest. */
    private void addRequest(ValueType<?> request, String... paths) {
        ObjectNode body =
                root.withObject(schemas.of(request).path("$ref").asText().substring(1));
        body.set("unevaluatedProperties", body.remove("additionalProperties"));
        ArrayNode parts = body.putArray("allOf");
        parts.addObject().put("$ref", '#' + SCHEMAS + "/IndexChoice");
        parts.addObject().put("$ref", '#' + SCHEMAS + "/Shopper");

        List<ObjectNode> parameters = Stream.of(IndexChoice.PROPERTIES, ShopperAccess.PROPERTIES, request.properties())
                .<Property<?>>flatMap(List::stream)
                .flatMap(property -> GetForm.formOf(property.type()).map(form -> parameter(property, form)).stream())
                .toList();
        for (String path : paths) {
            root.path("paths")
                    .path(path)
                    .withObjectProperty("get")
                    .putArray("parameters")
                    .addAll(parameters);
        }
    }

    /** A closed schema cannot be extended, so a search's fields become a part that a search and a preview share. */
    private void addPreviewRequest() {
        ObjectNode search = root.withObject(SCHEMAS + "/SearchRequest");
        root.withObject(SCHEMAS + "/SearchFields")
                .put("description", "The fields that a search and a preview share.")
                .put("type", "object")
                .set("properties", search.remove("properties"));
        search.withArrayProperty("allOf").addObject().put("$ref", '#' + SCHEMAS + "/SearchFields");
        ObjectNode preview = search.deepCopy().put("description", "A search, and how to preview it.");
        schemas.addProperties(preview, PreviewOptions.TYPE.properties());
        root.withObject(SCHEMAS).set("PreviewRequest", preview);
    }

    /** A reference to the shared parameter of this name, unless that is another request's and differs. */
    private ObjectNode parameter(Property<?> property, ValueType<?> form) {
        ObjectNode parameter = root.objectNode()
                .put("name", property.name())
                .put("in", "query")
                .put("description", property.description())
                .set("schema", schemas.of(property, form));
        if (property.isRequired()) {
            parameter.put("required", true);
        }
        if (form.schema().containsKey("items")) {
            parameter.put("explode", false);
        }
        JsonNode shared = root.withObject(PARAMETERS).putIfAbsent(property.name(), parameter);
        return shared == null || shared.equals(parameter)
                ? root.objectNode().put("$ref", '#' + PARAMETERS + '/' + property.name())
                : parameter;
    }
}
