package dev.aisle.infra.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.builder.lambda.PullHandler;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import software.amazon.awscdk.App;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.assertions.Annotations;
import software.amazon.awscdk.assertions.Match;
import software.amazon.awscdk.assertions.Template;

/** The app's template for some context values, and ways to follow its references. */
record Synthesized(Stack stack, Template template, JsonNode json) {
    static final String SEARCH = SearchHandler.class.getName();
    static final String WRITE = WriteHandler.class.getName();
    static final String BUILDER = BuildHandler.class.getName();
    static final String PULL = PullHandler.class.getName();

    /** With packages that hold nothing. */
    static Synthesized of(Path folder, Map<String, String> context) throws IOException {
        return of(AisleApp.addStack(app(folder, context), emptyPackages(folder)));
    }

    static Packages emptyPackages(Path folder) throws IOException {
        return new Packages(zip(folder, "functions"), zip(folder, "builder"), zip(folder, "model"));
    }

    static Synthesized of(Stack stack) {
        Template template = Template.fromStack(stack);
        return new Synthesized(stack, template, new ObjectMapper().valueToTree(template.toJSON()));
    }

    static App app(Path folder, Map<String, String> context) {
        return App.Builder.create()
                .outdir(folder.resolve("cdk.out").toString())
                .context(context)
                .build();
    }

    static Path zip(Path folder, String name) throws IOException {
        Path file = folder.resolve(name + ".zip");
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            var entry = new ZipEntry(name);
            entry.setTime(0);
            zip.putNextEntry(entry);
        }
        return file;
    }

    /** The errors and warnings of cdk-nag and of the CDK. */
    List<String> findings() {
        Annotations annotations = Annotations.fromStack(stack);
        return Stream.concat(
                        annotations.findError("*", Match.anyValue()).stream(),
                        annotations.findWarning("*", Match.anyValue()).stream())
                .map(message -> message.getId() + ": " + message.getEntry().getData())
                .toList();
    }

    JsonNode resource(String id) {
        return json.path("Resources").path(id);
    }

    String idOf(String type) {
        return template.getResourceId(type);
    }

    /** The properties of each resource of a type. */
    List<JsonNode> all(String type) {
        return json.path("Resources")
                .valueStream()
                .filter(resource -> resource.path("Type").asText().equals(type))
                .map(resource -> resource.path("Properties"))
                .toList();
    }

    JsonNode only(String type) {
        return resource(idOf(type)).path("Properties");
    }

    /** The properties of the resource that a reference names. */
    JsonNode follow(JsonNode properties, String reference) {
        return resource(properties.at(reference).asText()).path("Properties");
    }

    JsonNode output(String name) {
        return json.path("Outputs").path(name).path("Value");
    }

    String functionId(String handler) {
        return template.getResourceId("AWS::Lambda::Function", Map.of("Properties", Map.of("Handler", handler)));
    }

    JsonNode function(String handler) {
        return resource(functionId(handler)).path("Properties");
    }

    /** The event source mapping that calls a function. */
    String consumerId(String handler) {
        return template.getResourceId(
                "AWS::Lambda::EventSourceMapping",
                Map.of("Properties", Map.of("FunctionName", Map.of("Ref", functionId(handler)))));
    }

    JsonNode consumer(String handler) {
        return resource(consumerId(handler)).path("Properties");
    }

    /** The statements of a function's role about one service. */
    List<JsonNode> statements(String handler, String service) {
        JsonNode role = function(handler).at("/Role/Fn::GetAtt/0");
        return all("AWS::IAM::Policy").stream()
                .filter(policy -> policy.at("/Roles/0/Ref").equals(role))
                .flatMap(policy -> policy.at("/PolicyDocument/Statement").valueStream())
                .filter(statement -> each(statement.path("Action"))
                        .allMatch(action -> action.asText().startsWith(service)))
                .toList();
    }

    /** The function that the gateway calls for a path, through its alias and version. */
    JsonNode routed(String path) {
        List<JsonNode> routes = all("AWS::ApiGatewayV2::Route");
        JsonNode route = Stream.concat(
                        routes.stream()
                                .filter(candidate ->
                                        candidate.path("RouteKey").asText().startsWith("ANY "))
                                .filter(candidate -> ("ANY " + path)
                                        .matches(candidate
                                                .path("RouteKey")
                                                .asText()
                                                .replace("$", "\\$")
                                                .replace("{proxy+}", ".+"))),
                        routes.stream()
                                .filter(candidate ->
                                        candidate.path("RouteKey").asText().equals("$default")))
                .findFirst()
                .orElseThrow();
        return target(route);
    }

    /** The function of a route, through its alias and version. */
    JsonNode target(JsonNode route) {
        JsonNode integration = follow(route, "/Target/Fn::Join/1/1/Ref");
        assertThat(integration.path("PayloadFormatVersion").asText()).isEqualTo("2.0");
        JsonNode version = follow(follow(integration, "/IntegrationUri/Ref"), "/FunctionVersion/Fn::GetAtt/0");
        return follow(version, "/FunctionName/Ref");
    }

    /** A policy writes a list of one as that one. */
    static Stream<JsonNode> each(JsonNode oneOrMany) {
        return oneOrMany.isArray() ? oneOrMany.valueStream() : Stream.of(oneOrMany);
    }
}
