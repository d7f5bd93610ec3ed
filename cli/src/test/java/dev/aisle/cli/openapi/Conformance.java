package dev.aisle.cli.openapi;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.aisle.cli.openapi.Description.Operation;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where requests and replies depart from a description. */
final class Conformance {
    private static final Set<String> CREDENTIALS = Set.of("x-api-key", "api_key", "authorization");

    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(
            SpecificationVersion.DRAFT_2020_12,
            builder -> builder.schemaRegistryConfig(SchemaRegistryConfig.builder()
                    .preloadSchema(false)
                    .formatAssertionsEnabled(true)
                    .build()));
    private final IdentityHashMap<JsonNode, Schema> compiled = new IdentityHashMap<>();
    private final Description description;
    private final List<String> problems = new ArrayList<>();

    private Conformance(Description description) {
        this.description = description.closed();
    }

    /** A request that was refused may be as wrong as it likes. */
    static List<String> problems(Description description, List<Exchange> exchanges) {
        var conformance = new Conformance(description);
        for (Exchange exchange : exchanges) {
            Operation operation = conformance.description.operationOf(exchange).orElseThrow();
            if (exchange.succeeded()) {
                conformance.checkRequest(exchange, operation);
            }
            conformance.checkReply(exchange, operation);
        }
        return conformance.problems;
    }

    /** Whether a parameter that was sent is this one. {@code filter[x]} is a member of {@code filter}. */
    static boolean names(String sent, JsonNode parameter) {
        String name = parameter.path("name").asText();
        return parameter.path("style").asText().equals("deepObject")
                ? sent.startsWith(name + "[")
                : sent.equalsIgnoreCase(name);
    }

    private void checkRequest(Exchange exchange, Operation operation) {
        exchange.query().forEach((name, value) -> checkParameter(exchange, operation, "query", name, value));
        exchange.headers().forEach((name, value) -> checkParameter(exchange, operation, "header", name, value));
        if (!exchange.body().isMissingNode()
                || operation.json().at("/requestBody/required").asBoolean()) {
            validate(exchange + " request", operation.body(), exchange.body());
        }
        JsonNode security = operation.json().path("security");
        boolean isOpen = security.isArray()
                && (security.isEmpty() || security.valueStream().anyMatch(JsonNode::isEmpty));
        if (!isOpen && exchange.sent().noneMatch(CREDENTIALS::contains)) {
            problems.add(exchange + " needed no credential");
        }
    }

    private void checkParameter(Exchange exchange, Operation operation, String place, String name, String text) {
        if (CREDENTIALS.contains(name)) {
            return;
        }
        JsonNode schema = operation.parameters().stream()
                .filter(parameter -> parameter.path("in").asText().equals(place) && names(name, parameter))
                .findFirst()
                .orElse(MissingNode.getInstance())
                .path("schema");
        validate(exchange + " " + name, schema, typed(name, text, schema));
    }

    private static JsonNode typed(String name, String text, JsonNode schema) {
        return switch (schema.path("type").asText()) {
            case "integer", "number", "boolean" -> Tour.json(text);
            case "array" ->
                Json.MAPPER.valueToTree(Stream.of(text.split(",", -1))
                        .map(item -> typed(name, item, schema.path("items")))
                        .toList());
            case "object" -> Json.MAPPER.createObjectNode().put(name, text);
            default -> TextNode.valueOf(text);
        };
    }

    private void checkReply(Exchange exchange, Operation operation) {
        JsonNode responses = operation.json().path("responses");
        String status = String.valueOf(exchange.status());
        JsonNode response =
                description.resolve(responses.path(responses.has(status) ? status : status.charAt(0) + "XX"));
        if (response.isMissingNode()) {
            problems.add(exchange + " has a status that is not described");
        } else if (response.has("content") || !exchange.reply().isMissingNode()) {
            validate(exchange + " reply", Description.schemaIn(response), exchange.reply());
        }
        response.path("headers").forEachEntry((name, _) -> {
            if (!exchange.replyHeaders().containsKey(name.toLowerCase(Locale.ROOT))) {
                problems.add(exchange + " lacks the header " + name);
            }
        });
    }

    private void validate(String what, JsonNode schema, JsonNode value) {
        if (schema.isMissingNode()) {
            problems.add(what + " is not described");
        } else {
            compiled.computeIfAbsent(schema, this::compile)
                    .validate(value)
                    .forEach(error -> problems.add(what + " " + error));
        }
    }

    /** References point into the document's components, so the schema takes those along. */
    private Schema compile(JsonNode schema) {
        return registry.getSchema(schema.<ObjectNode>deepCopy()
                .set("components", description.root().path("components")));
    }
}
