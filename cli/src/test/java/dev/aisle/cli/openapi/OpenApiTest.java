package dev.aisle.cli.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.aisle.cli.openapi.Description.Operation;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import io.swagger.v3.parser.OpenAPIV3Parser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the API to the description that it serves. A new route goes into {@code openapi.json} and the {@link Tour}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiTest {
    /** The routes of the dialects, and those of the web pages. */
    private static final Pattern OTHER_ROUTE = Pattern.compile(
            "\\w+ /(1/|v1/search/|v1/bulk|.*search/suggest|catalog-search|dynamic-entity/|$|console|assets/|search-box|results|recommendations|shopify|words/).*");

    private final List<String> routes = new ArrayList<>();
    private List<Exchange> exchanges;
    private Description served;

    @BeforeAll
    void tour(@TempDir Path folder) throws IOException {
        ObjectStore store = ObjectStores.folder(folder.resolve("store"));
        Log log = Log.problemsOnly(System.err::println);
        try (var search = new SearchHandler(store, Clock.systemUTC(), log, folder.resolve("search"));
                var write = new WriteHandler(store, Clock.systemUTC(), log, folder.resolve("write"))) {
            var tour = new Tour(store, folder, search, write);
            tour.run();
            exchanges = tour.exchanges;
            routes.addAll(search.routes());
            routes.addAll(write.routes());
        }
        served = new Description(exchanges.stream()
                .filter(exchange -> exchange.path().equals("/v1/openapi.json"))
                .findFirst()
                .orElseThrow()
                .reply());
    }

    @Test
    void isAnOpenApiDocumentOfValidSchemas() {
        Schema metaSchema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_2020_12.getDialectId()));

        assertThat(served.root().path("openapi").asText()).startsWith("3.1.");
        assertThat(new OpenAPIV3Parser().readContents(served.root().toString()).getMessages())
                .isEmpty();
        assertThat(served.root().findValues("schema"))
                .flatMap(metaSchema::validate)
                .isEmpty();
        assertThat(served.root().at("/components/schemas"))
                .flatMap(metaSchema::validate)
                .isEmpty();
        assertThat(served.root().findParents("$ref"))
                .allMatch(reference -> served.resolve(reference).isObject());
    }

    @Test
    void describesExactlyTheNativeRoutes() {
        assertThat(served.operations().stream().map(Operation::toString))
                .containsExactlyInAnyOrderElementsOf(routes.stream()
                        .filter(route -> !OTHER_ROUTE.matcher(route).matches())
                        .map(route -> route.replace("+}", "}"))
                        .toList());
    }

    @Test
    void everyRequestAndReplyIsAsDescribed() {
        assertThat(Conformance.problems(served, exchanges)).isEmpty();
    }

    @Test
    void everyOperationFieldAndParameterIsAccepted() {
        assertThat(untried(served)).isEmpty();
    }

    /** A reader that asks for a member by its name, and not by a property, must have it described by hand. */
    @Test
    void everyFieldThatIsReadByNameIsDescribed() throws IOException {
        var members = new IdentityHashMap<JsonNode, String>();
        served.operations().forEach(operation -> served.collectMembers(operation.body(), members));
        var described = new HashSet<>(members.values());
        served.operations()
                .forEach(operation -> operation
                        .parameters()
                        .forEach(each -> described.add(each.path("name").asText())));
        Pattern asking = Pattern.compile("\\b(?:in|data)\\.get\\(\"(\\w+)\"\\)");
        var read = new HashSet<String>();
        for (String module : List.of("engine", "functions")) {
            try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!file.toString().contains("dialect")) {
                        asking.matcher(Files.readString(file)).results().forEach(found -> read.add(found.group(1)));
                    }
                }
            }
        }

        assertThat(read).contains("with_catalog", "refreshToken", "timestamp").isSubsetOf(described);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/search", "/v1/facets", "/v1/autocomplete", "/v1/recommendations"})
    void everyScalarOfABodyIsAParameterOfItsGet(String path) {
        JsonNode item = served.root().path("paths").path(path);
        Stream<String> scalars = served.members(Description.schemaIn(item.at("/post/requestBody"))).stream()
                .filter(member ->
                        !served.resolve(member.getValue()).path("type").asText().matches("array|object"))
                .map(Map.Entry::getKey);

        assertThat(scalars)
                .isNotEmpty()
                .isSubsetOf(item.at("/get/parameters")
                        .valueStream()
                        .map(parameter -> served.resolve(parameter).path("name").asText())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /components/schemas/SearchReply/properties       | redirect    |                    | 'redirect' is not evaluated
            /components/schemas/Hit/properties               | _highlights |                    | '_highlights' is not evaluated
            /components/schemas/Index/properties/products    | type        | 'string'           | integer found, string expected
            /components/schemas/Change                       | required    | ['eta']            | 'eta' not found
            /paths/~1v1~1keys/post/responses                 | 201         |                    | status that is not described
            /paths/~1v1~1health/get                          | security    |                    | needed no credential
            /components/parameters/start                     | name        | 'offset'           | start is not described
            /components/schemas/SearchFields/properties      | fuzziness   | {'type': 'number'} | never accepted: fuzziness
            /components/schemas/Campaign/properties          | hide        |                    | 'hide' is not evaluated
            """)
    void aWrongDescriptionIsFoundOut(String pointer, String member, String value, String finding) {
        var wrong = new Description(served.root().deepCopy());
        var parent = (ObjectNode) wrong.root().at(pointer);
        if (value == null) {
            parent.remove(member);
        } else {
            parent.set(member, Tour.json(value));
        }

        assertThat(Stream.of(Conformance.problems(wrong, exchanges), untried(wrong))
                        .flatMap(List::stream))
                .anyMatch(problem -> problem.contains(finding));
    }

    /** The operations, parameters and members of requests that no successful exchange has. */
    private List<String> untried(Description description) {
        var left = new IdentityHashMap<JsonNode, String>();
        for (Operation operation : description.operations()) {
            left.put(operation.json(), operation.toString());
            operation
                    .parameters()
                    .forEach(parameter ->
                            left.put(parameter, parameter.path("name").asText()));
            description.collectMembers(operation.body(), left);
        }
        for (Exchange exchange : exchanges.stream().filter(Exchange::succeeded).toList()) {
            Operation operation = description.operationOf(exchange).orElseThrow();
            left.remove(operation.json());
            operation.parameters().stream()
                    .filter(parameter -> exchange.sent().anyMatch(name -> Conformance.names(name, parameter)))
                    .forEach(left::remove);
            description.visit(
                    operation.body(),
                    exchange.body(),
                    (object, members) -> members.stream()
                            .filter(member -> object.has(member.getKey()))
                            .forEach(member -> left.remove(member.getValue())));
        }
        return left.values().stream().map(name -> "never accepted: " + name).toList();
    }
}
