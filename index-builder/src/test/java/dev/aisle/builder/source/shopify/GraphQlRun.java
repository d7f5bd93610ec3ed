package dev.aisle.builder.source.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Json;
import graphql.language.Field;
import graphql.language.InlineFragment;
import graphql.language.IntValue;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.language.StringValue;
import graphql.language.VariableReference;
import graphql.parser.Parser;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs one GraphQL document over JSON, by Shopify's rules for paging, cost and bulk queries. A reply has only what the
 * document selects, and a member that the data lacks is null.
 */
final class GraphQlRun {
    private static final Set<String> CONNECTIONS = Set.of("products", "variants", "collections", "metafields");

    private final SelectionSet root;
    private final JsonNode variables;

    GraphQlRun(String document, JsonNode variables) {
        root = Parser.parse(document)
                .getDefinitionsOfType(OperationDefinition.class)
                .getFirst()
                .getSelectionSet();
        this.variables = variables;
    }

    ObjectNode data(Function<Field, JsonNode> resolver) {
        ObjectNode data = Json.MAPPER.createObjectNode();
        fields(root).forEach(field -> data.set(field.getResultKey(), select(resolver.apply(field), field)));
        return data;
    }

    JsonNode argument(Field field, String name) {
        return field.getArguments().stream()
                .filter(argument -> argument.getName().equals(name))
                .<JsonNode>map(argument -> switch (argument.getValue()) {
                    case VariableReference variable -> variables.path(variable.getName());
                    case IntValue number -> Json.MAPPER.valueToTree(number.getValue());
                    case StringValue text -> Json.MAPPER.valueToTree(text.getValue());
                    default -> throw new IllegalArgumentException(argument.toString());
                })
                .findFirst()
                .orElse(Json.MAPPER.missingNode());
    }

    /** An object costs a point, and a connection two and its nodes as many times as its {@code first} says. */
    int requestedCost() {
        return fields(root).stream().mapToInt(this::cost).sum();
    }

    /** A bulk query may have five connections, nested two deep below the first. */
    boolean isAllowedInBulk() {
        var depths = new ArrayList<Integer>();
        fields(root).forEach(field -> connectionDepths(field, 0, depths));
        return !depths.isEmpty() && depths.size() <= 5 && depths.stream().allMatch(depth -> depth <= 2);
    }

    /** The lines of a bulk result, each after its parent. */
    List<ObjectNode> lines(JsonNode data) {
        var lines = new ArrayList<ObjectNode>();
        fields(root).forEach(field -> addLines(data, field, lines));
        return lines;
    }

    private void addLines(JsonNode owner, Field connection, List<ObjectNode> lines) {
        List<Field> selected = fields(child(child(connection, "edges"), "node").getSelectionSet());
        for (JsonNode node : matching(owner.path(connection.getName()), connection)) {
            ObjectNode line = Json.MAPPER.createObjectNode();
            lines.add(line);
            for (Field field : selected) {
                if (CONNECTIONS.contains(field.getName())) {
                    addLines(node, field, lines);
                } else {
                    line.set(field.getResultKey(), select(node.path(field.getName()), field));
                }
            }
            if (owner.has("id")) line.set("__parentId", owner.get("id"));
        }
    }

    private JsonNode select(JsonNode value, Field field) {
        JsonNode whole = CONNECTIONS.contains(field.getName()) ? page(value, field) : value;
        if (whole.isMissingNode() || whole.isNull() || field.getSelectionSet() == null) {
            return whole.isMissingNode() ? Json.MAPPER.nullNode() : whole;
        }
        if (whole.isArray()) {
            ArrayNode elements = Json.MAPPER.createArrayNode();
            whole.forEach(element -> elements.add(select(element, field)));
            return elements;
        }
        ObjectNode object = Json.MAPPER.createObjectNode();
        fields(field.getSelectionSet())
                .forEach(inner -> object.set(inner.getResultKey(), select(whole.path(inner.getName()), inner)));
        return object;
    }

    private JsonNode page(JsonNode all, Field connection) {
        int first = argument(connection, "first").asInt();
        if (first < 1 || first > 250) {
            throw new IllegalArgumentException("first must be from 1 to 250");
        }
        List<JsonNode> nodes = matching(all, connection);
        int from = Integer.parseInt(argument(connection, "after").asText("c0").substring(1));
        int to = Math.min(nodes.size(), from + first);
        ObjectNode page = Json.MAPPER.createObjectNode();
        page.putArray("nodes").addAll(nodes.subList(from, to));
        page.putObject("pageInfo").put("hasNextPage", to < nodes.size()).put("endCursor", "c" + to);
        return page;
    }

    private List<JsonNode> matching(JsonNode all, Field connection) {
        boolean onlyPublished = argument(connection, "query").asText().equals("published_status:published");
        return all.valueStream()
                .filter(node -> !onlyPublished || node.path("published").asBoolean(true))
                .toList();
    }

    private int cost(Field field) {
        if (field.getSelectionSet() == null || field.getName().equals("pageInfo")) {
            return 0;
        }
        int inner =
                fields(field.getSelectionSet()).stream().mapToInt(this::cost).sum();
        return CONNECTIONS.contains(field.getName())
                ? 2 + argument(field, "first").asInt() * inner
                : Math.max(1, argument(field, "ids").size()) * (1 + inner);
    }

    private static void connectionDepths(Field field, int depth, List<Integer> depths) {
        boolean isConnection = CONNECTIONS.contains(field.getName());
        if (isConnection) depths.add(depth);
        if (field.getSelectionSet() != null) {
            fields(field.getSelectionSet())
                    .forEach(inner -> connectionDepths(inner, isConnection ? depth + 1 : depth, depths));
        }
    }

    private static Field child(Field parent, String name) {
        return fields(parent.getSelectionSet()).stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Field> fields(@Nullable SelectionSet selections) {
        var fields = new ArrayList<Field>();
        for (Selection<?> selection : Objects.requireNonNull(selections).getSelections()) {
            if (selection instanceof InlineFragment fragment) {
                fields.addAll(fields(fragment.getSelectionSet()));
            } else {
                fields.add((Field) selection);
            }
        }
        return fields;
    }
}
