package dev.aisle.infra.app;

import static dev.aisle.infra.app.Synthesized.BUILDER;
import static dev.aisle.infra.app.Synthesized.PULL;
import static dev.aisle.infra.app.Synthesized.SEARCH;
import static dev.aisle.infra.app.Synthesized.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.aisle.functions.http.SharedCache;
import dev.aisle.infra.construct.Aisle;
import dev.aisle.infra.construct.AisleProps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.assertions.Template;
import software.amazon.awscdk.services.cloudfront.OriginRequestPolicy;

class ContextOptionsTest {
    private static final String CERTIFICATE = "arn:aws:acm:us-east-1:000000000000:certificate/0f";

    @TempDir
    Path root;

    @Test
    void optionsShapeTheStackAndAreKeptInIt() throws IOException {
        Map<String, String> options = Map.of(
                "searchMemory",
                "3008",
                "writeMemory",
                "1536",
                "pullMemory",
                "2048",
                "reserve",
                "false",
                "alarmEmail",
                "ops@shop.example",
                "semantic",
                "true");
        var context = new HashMap<>(options);
        context.putAll(Map.of("stackName", "Outlet", "domain", ""));

        Synthesized app = Synthesized.of(root, context);

        assertThat(app.stack().getStackName()).isEqualTo("Outlet");
        assertThat(app.function(SEARCH).path("MemorySize").asInt()).isEqualTo(3008);
        assertThat(app.function(BUILDER)
                        .at("/Environment/Variables/AISLE_SERVING_MEMORY_MB")
                        .asText())
                .isEqualTo("1536");
        assertThat(app.json().findValues("ReservedConcurrentExecutions")).isEmpty();
        assertThat(app.json().findValues("MaximumConcurrency").stream()
                        .mapToInt(JsonNode::asInt)
                        .sum())
                .as("the queues leave half of a new account's ten calls to the API")
                .isEqualTo(5);
        assertThat(app.function(PULL).path("MemorySize").asInt()).isEqualTo(2048);
        assertThat(app.function(PULL).has("Layers")).isFalse();
        assertThat(app.only("AWS::SNS::Subscription").path("Endpoint").asText()).isEqualTo("ops@shop.example");
        assertThat(List.of(SEARCH, WRITE, BUILDER))
                .allMatch(handler -> app.function(handler)
                        .at("/Layers/0/Ref")
                        .asText()
                        .equals(app.idOf("AWS::Lambda::LayerVersion")));
        assertThat(app.statements(BUILDER, "lambda:GetLayerVersion"))
                .singleElement()
                .matches(statement ->
                        statement.at("/Resource/Ref").asText().equals(app.idOf("AWS::Lambda::LayerVersion")));
        assertThat(new ObjectMapper().readValue(app.output("Options").asText(), Object.class))
                .isEqualTo(options);
        assertThat(app.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            500, '', 100, 50, 500, false
            '',  5,  5,   10, 50,  false
            500, 20, 20,  50, 200, true
            30,  '', 20,  10, 30,  false
            """)
    void theGatewayAdmitsNoMoreCallsThanLambdaDoes(
            String rate, String concurrency, int searches, int writes, int searchRate, boolean warns)
            throws IOException {
        Synthesized app = Synthesized.of(root, Map.of("rate", rate, "concurrency", concurrency));
        JsonNode stage = app.only("AWS::ApiGatewayV2::Stage");
        int routeRate = stage.at("/DefaultRouteSettings/ThrottlingRateLimit").asInt();

        assertThat(app.function(SEARCH).path("ReservedConcurrentExecutions").asInt())
                .isEqualTo(searches);
        assertThat(app.function(WRITE).path("ReservedConcurrentExecutions").asInt())
                .isEqualTo(writes)
                .isGreaterThanOrEqualTo(routeRate / 10);
        assertThat(stage.at("/RouteSettings/$default/ThrottlingRateLimit").asInt())
                .isEqualTo(searchRate);
        assertThat(app.findings()).hasSize(warns ? 1 : 0).allMatch(finding -> finding.contains("concurrency to 50"));
    }

    @Test
    void theCdnKeepsNothingUnaskedAndTellsCallersApartAsTheFunctionExpects() throws IOException {
        Synthesized app = Synthesized.of(root, Map.of("cdn", "true", "cacheSeconds", "20"));

        JsonNode policy = app.only("AWS::CloudFront::CachePolicy").path("CachePolicyConfig");
        assertThat(policy.path("MinTTL").asInt(-1)).isZero();
        assertThat(policy.path("DefaultTTL").asInt(-1)).isZero();
        assertThat(policy.findPath("Headers"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(SharedCache.KEY_HEADERS);
        assertThat(policy.findPath("QueryStringBehavior").asText()).isEqualTo("all");
        assertThat(app.function(SEARCH)
                        .at("/Environment/Variables/AISLE_CACHE_SECONDS")
                        .asText())
                .isEqualTo("20");
        assertThat(app.only("AWS::CloudFront::Distribution")
                        .findPath("Compress")
                        .asBoolean())
                .isTrue();
        JsonNode behaviour = app.only("AWS::CloudFront::Distribution").findPath("DefaultCacheBehavior");
        assertThat(behaviour.path("AllowedMethods"))
                .extracting(JsonNode::asText)
                .contains("POST");
        assertThat(behaviour.path("OriginRequestPolicyId").asText())
                .as("a webhook's signature and topic come in headers of the platform's own")
                .isEqualTo(OriginRequestPolicy.ALL_VIEWER_EXCEPT_HOST_HEADER.getOriginRequestPolicyId());
        assertThat(app.output("Address").toString()).contains(app.idOf("AWS::CloudFront::Distribution"));
        assertThat(app.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"true, AWS::CloudFront::Distribution", "false, AWS::ApiGatewayV2::DomainName"})
    void aDomainNamesTheCdnOrElseTheGateway(String cdn, String type) throws IOException {
        Synthesized app =
                Synthesized.of(root, Map.of("cdn", cdn, "domain", "search.shop.example", "certificate", CERTIFICATE));

        assertThat(app.output("Address").asText()).isEqualTo("https://search.shop.example");
        assertThat(app.output("DnsTarget").at("/Fn::GetAtt/0").asText()).isEqualTo(app.idOf(type));
        assertThat(app.only(type).toString()).contains("search.shop.example", CERTIFICATE);
        assertThat(app.findings()).isEmpty();
    }

    @Test
    void changedModelPublishesANewVersion() throws IOException {
        var versions = new ArrayList<String>();
        Path code = Synthesized.zip(root, "code");
        for (String model : List.of("old", "new")) {
            var stack = new Stack(Synthesized.app(root, Map.of()), "Shop");
            new Aisle(
                    stack,
                    "Aisle",
                    AisleProps.builder(code, code)
                            .semanticLayer(Synthesized.zip(root, model))
                            .build());
            versions.addAll(Template.fromStack(stack)
                    .findResources("AWS::Lambda::Version")
                    .keySet());
        }

        assertThat(versions).hasSize(4).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            semantic=yes                | semantic must be true or false
            builderMemory=3GB           | builderMemory must be a whole number
            searchMemory=64             | between 512 and 10240
            logDays=10                  | one of [1, 7, 14, 30
            alarmEmail=ops              | an email address
            domain=https://shop.example | a host name
            domain=shop.example         | the ARN of its certificate
            cdn=true domain=a.example certificate=arn:aws:acm:eu-west-1:0:certificate/0f | us-east-1 only
            """)
    void badInputNamesItsRemedy(String options, String remedy) {
        Map<String, String> context = Stream.of(options.split(" ", -1))
                .map(option -> option.split("=", 2))
                .collect(Collectors.toMap(option -> option[0], option -> option[1]));

        assertThatThrownBy(() -> Synthesized.of(root, context))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(remedy);
    }
}
