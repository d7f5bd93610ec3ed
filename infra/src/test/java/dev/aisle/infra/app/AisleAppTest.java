package dev.aisle.infra.app;

import static dev.aisle.infra.app.Synthesized.BUILDER;
import static dev.aisle.infra.app.Synthesized.SEARCH;
import static dev.aisle.infra.app.Synthesized.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.metrics.Metric;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.Layout;
import dev.aisle.store.upload.FeedUpload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.sqs.Queue;

class AisleAppTest {
    @TempDir
    static Path root;

    private static Synthesized app;

    @BeforeAll
    static void synthesize() throws IOException {
        app = Synthesized.of(root, Map.of());
    }

    @Test
    void bucketIsPrivateEncryptedAndOutlivesTheStack() {
        JsonNode bucket = app.resource(app.idOf("AWS::S3::Bucket"));

        assertThat(bucket.path("DeletionPolicy").asText()).isEqualTo("Retain");
        assertThat(bucket.path("UpdateReplacePolicy").asText()).isEqualTo("Retain");
        assertThat(bucket.at("/Properties/PublicAccessBlockConfiguration"))
                .hasSize(4)
                .allMatch(JsonNode::asBoolean);
        assertThat(bucket.findValuesAsText("SSEAlgorithm")).containsExactly("AES256");
        assertThat(app.only("AWS::S3::BucketPolicy").at("/PolicyDocument/Statement"))
                .singleElement()
                .satisfies(rule -> {
                    assertThat(rule.path("Effect").asText()).isEqualTo("Deny");
                    assertThat(rule.at("/Condition/Bool/aws:SecureTransport").asText())
                            .isEqualTo("false");
                });
    }

    @Test
    void onlyNewFeedsChangesUploadsAndTheScheduleTriggerTheBuilder() {
        JsonNode triggers =
                app.only("Custom::S3BucketNotifications").at("/NotificationConfiguration/LambdaFunctionConfigurations");

        assertThat(triggers).allSatisfy(trigger -> {
            assertThat(trigger.path("Events")).extracting(JsonNode::asText).containsExactly("s3:ObjectCreated:*");
            assertThat(trigger.at("/LambdaFunctionArn/Fn::GetAtt/0").asText()).isEqualTo(app.functionId(BUILDER));
        });
        assertThat(triggers)
                .extracting(trigger -> trigger.at("/Filter/Key/FilterRules")
                        .valueStream()
                        .collect(Collectors.toMap(
                                rule -> rule.path("Name").asText(),
                                rule -> rule.path("Value").asText())))
                .containsExactly(
                        Map.of("prefix", "feeds/"),
                        Map.of("prefix", "indexes/", "suffix", Layout.CHANGE_SUFFIX),
                        Map.of("prefix", "uploads/", "suffix", FeedUpload.ORDER_SUFFIX));
        JsonNode schedule = app.only("AWS::Events::Rule");
        assertThat(schedule.path("ScheduleExpression").asText()).isEqualTo("rate(15 minutes)");
        assertThat(schedule.at("/Targets/0/Arn/Fn::GetAtt/0").asText()).isEqualTo(app.functionId(BUILDER));
        assertThat(schedule.at("/Targets/0").has("Input")).isFalse();
    }

    @Test
    void builderHasRoomAndTime() {
        app.template()
                .hasResourceProperties(
                        "AWS::Lambda::Function",
                        Map.of(
                                "Handler",
                                BUILDER,
                                "MemorySize",
                                3008,
                                "Timeout",
                                900,
                                "EphemeralStorage",
                                Map.of("Size", 10_240)));
    }

    /** {@code aisle deploy} asks the account whether it can spare so many. */
    @Test
    void theFunctionsReserve35Calls() {
        assertThat(app.json().findValues("ReservedConcurrentExecutions"))
                .extracting(JsonNode::asInt)
                .containsExactlyInAnyOrder(20, 10, 5);
    }

    @Test
    void allFunctionsRunJava25OnArmWithACapAndALogThatExpires() {
        for (String handler : List.of(SEARCH, WRITE, BUILDER)) {
            JsonNode function = app.function(handler);
            assertThat(function.path("Runtime").asText()).isEqualTo("java25");
            assertThat(function.at("/Architectures/0").asText()).isEqualTo("arm64");
            assertThat(function.at("/Environment/Variables/JAVA_TOOL_OPTIONS").asText())
                    .contains("jdk.incubator.vector");
            assertThat(function.at("/Environment/Variables").fieldNames())
                    .toIterable()
                    .allMatch(name -> name.matches("[A-Z]\\w+"));
            assertThat(function.path("ReservedConcurrentExecutions").asInt()).isBetween(1, 20);
            assertThat(app.follow(function, "/LoggingConfig/LogGroup/Ref")
                            .path("RetentionInDays")
                            .asInt())
                    .isEqualTo(30);
        }
        assertThat(app.only("AWS::ApiGatewayV2::Stage")
                        .at("/DefaultRouteSettings/ThrottlingRateLimit")
                        .asInt())
                .isEqualTo(100);
    }

    @Test
    void eachRouteOfTheLocalGatewayReachesItsFunctionThroughASnapshot(@TempDir Path folder) throws IOException {
        ObjectStore store = ObjectStores.folder(folder);
        Log log = Log.problemsOnly(_ -> {});
        try (var search = new SearchHandler(store, Clock.systemUTC(), log, folder);
                var write = new WriteHandler(store, Clock.systemUTC(), log, folder)) {
            Map.of(SEARCH, search.routes(), WRITE, write.routes())
                    .forEach((handler, routes) -> assertThat(routes)
                            .isNotEmpty()
                            .allSatisfy(route -> {
                                String path = route.substring(route.indexOf(' ') + 1);
                                assertThat(app.routed(path).path("Handler").asText())
                                        .isEqualTo(handler);
                                assertThat(WriteHandler.answers(path)).isEqualTo(handler.equals(WRITE));
                                assertThat(app.routed(path)
                                                .at("/SnapStart/ApplyOn")
                                                .asText())
                                        .isEqualTo("PublishedVersions");
                            }));
        }
        assertThat(app.all("AWS::ApiGatewayV2::Route")).hasSize(1 + 2 * WriteHandler.PATHS.size());
        assertThat(app.only("AWS::ApiGatewayV2::Api").has("CorsConfiguration")).isFalse();
    }

    @Test
    void aFailedBuildGoesToAQueueThatAnAlarmWatches() {
        String queue = app.idOf("AWS::SQS::Queue");

        assertThat(app.only("AWS::Lambda::EventInvokeConfig")
                        .at("/DestinationConfig/OnFailure/Destination/Fn::GetAtt/0")
                        .asText())
                .isEqualTo(queue);
        assertThat(app.all("AWS::CloudWatch::Alarm"))
                .anyMatch(alarm ->
                        alarm.at("/Dimensions/0/Value/Fn::GetAtt/0").asText().equals(queue));
    }

    @Test
    void alarmsAndTheDashboardWatchTheMetricsThatTheFunctionsWrite() {
        List<String> written = Stream.of(Metric.values()).map(Metric::label).toList();
        JsonNode installation = app.function(SEARCH).at("/Environment/Variables/AISLE_INSTALLATION");

        assertThat(app.all("AWS::CloudWatch::Alarm"))
                .hasSizeLessThanOrEqualTo(10)
                .allMatch(alarm -> alarm.at("/AlarmActions/0/Ref").asText().equals(app.idOf("AWS::SNS::Topic")))
                .filteredOn(alarm -> alarm.path("Namespace").asText().equals("Aisle"))
                .isNotEmpty()
                .allMatch(alarm -> written.contains(alarm.path("MetricName").asText()))
                .allMatch(alarm -> alarm.at("/Dimensions/0/Value").equals(installation));
        assertThat(app.only("AWS::CloudWatch::Dashboard").toString()).contains(written);
    }

    @Test
    void theManualExplainsEveryAlarm() throws IOException {
        List<String> names = app.stack().getNode().findAll().stream()
                .filter(Alarm.class::isInstance)
                .map(alarm -> "| `" + alarm.getNode().getId() + "` |")
                .toList();

        assertThat(names).isNotEmpty();
        assertThat(Files.readString(Path.of("../docs/operating.md"))).contains(names);
    }

    /** CloudFormation touches only what differs, so it then leaves the alias where the builder put it. */
    @Test
    void aLaterDeploymentOfTheSameFunctionsChangesNeitherVersionsNorAliases() throws IOException {
        Synthesized later = Synthesized.of(
                root, Map.of("rate", "500", "concurrency", "50", "logDays", "7", "builderMemory", "4096"));

        for (String type : List.of("AWS::Lambda::Alias", "AWS::Lambda::Version")) {
            assertThat(later.template().findResources(type))
                    .hasSize(2)
                    .isEqualTo(app.template().findResources(type));
        }
    }

    @Test
    void cdkNagFindsNothingThatHasNoReason() {
        assertThat(app.findings()).isEmpty();
    }

    @Test
    void cdkNagIsWatching() throws IOException {
        Stack stack = AisleApp.addStack(Synthesized.app(root, Map.of()), Synthesized.emptyPackages(root));
        new Queue(stack, "Careless");

        assertThat(Synthesized.of(stack).findings()).anyMatch(finding -> finding.contains("AwsSolutions-SQS4"));
    }

    @Test
    void modelAndCdnAreLeftOutUnlessAskedFor() {
        assertThat(app.all("AWS::Lambda::LayerVersion")).isEmpty();
        assertThat(app.all("AWS::CloudFront::Distribution")).isEmpty();
        assertThat(app.output("Address")).isEqualTo(app.output("GatewayAddress"));
        assertThat(app.output("Address").at("/Fn::GetAtt/0").asText()).isEqualTo(app.idOf("AWS::ApiGatewayV2::Api"));
        assertThat(app.output("Store")).isEqualTo(app.function(SEARCH).at("/Environment/Variables/AISLE_STORE"));
    }
}
