package dev.aisle.infra.app;

import static dev.aisle.infra.app.Synthesized.BUILDER;
import static dev.aisle.infra.app.Synthesized.PULL;
import static dev.aisle.infra.app.Synthesized.SEARCH;
import static dev.aisle.infra.app.Synthesized.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.builder.lambda.PullHandler;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.functions.log.Log;
import dev.aisle.store.installation.Metric;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.StoreLayout;
import dev.aisle.store.source.Sources;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

        assertThat(bucket.path("DeletionPolicy").asText()).isEqualTo("RetainExceptOnCreate");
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
    void whatIsDeletedFromTheBucketLeavesNoVersion() {
        assertThat(app.only("AWS::S3::Bucket").has("VersioningConfiguration")).isFalse();
    }

    @Test
    void onlyNewFeedsChangesUploadsAndTheScheduleTriggerTheBuilder() {
        assertThat(watchedBy(BUILDER))
                .containsExactly(
                        Map.of("prefix", "feeds/"),
                        Map.of("prefix", "indexes/", "suffix", StoreLayout.CHANGE_SUFFIX),
                        Map.of("prefix", "uploads/", "suffix", FeedUpload.ORDER_SUFFIX));
        assertThat(schedulesOf(BUILDER)).containsExactly("rate(15 minutes)");
    }

    @Test
    void onlyRequestsWebhooksAndTheScheduleTriggerThePullFunction() {
        assertThat(watchedBy(PULL))
                .containsExactly(Map.of("prefix", Sources.ROOT + "/", "suffix", Sources.WAKE_SUFFIX));
        assertThat(schedulesOf(PULL)).containsExactly("rate(5 minutes)");
    }

    @Test
    void theBuilderAndThePullFunctionHaveRoomAndTime() {
        Map.of(BUILDER, 3008, PULL, 1024).forEach((handler, memory) -> {
            JsonNode function = app.function(handler);
            assertThat(function.path("MemorySize").asInt()).isEqualTo(memory);
            assertThat(function.path("Timeout").asInt()).isEqualTo(900);
            assertThat(function.at("/EphemeralStorage/Size").asInt()).isEqualTo(10_240);
            assertThat(app.follow(queueOf(handler), "/Fn::GetAtt/0")
                            .path("VisibilityTimeout")
                            .asInt())
                    .isGreaterThan(900);
        });
    }

    @Test
    void thePullFunctionRunsTheBuildersCodeWithItsGuardsOn() {
        JsonNode pull = app.function(PULL);

        assertThat(pull.path("Code")).isEqualTo(app.function(BUILDER).path("Code"));
        assertThat(pull.has("RecursiveLoop")).isFalse();
        assertThat(pull.at("/Environment/Variables").fieldNames())
                .toIterable()
                .filteredOn(name -> name.startsWith("AISLE_"))
                .containsExactlyInAnyOrder("AISLE_STORE", "AISLE_INSTALLATION");
    }

    @Test
    void aWebhookWaitsNeitherForABatchNorForOneLongPull() {
        JsonNode consumer = app.consumer(PULL);

        assertThat(consumer.path("BatchSize").asInt()).isEqualTo(10);
        assertThat(consumer.has("MaximumBatchingWindowInSeconds")).isFalse();
        assertThat(consumer.at("/ScalingConfig/MaximumConcurrency").asInt())
                .isEqualTo(4)
                .isLessThan(
                        app.function(PULL).path("ReservedConcurrentExecutions").asInt());
    }

    @Test
    void webhooksReachTheWriteFunctionUnderAThrottleOfTheirOwn(@TempDir Path folder) throws IOException {
        String key = "POST /v1/indexes/{index}/sources/{name}/webhook";
        JsonNode throttle =
                app.only("AWS::ApiGatewayV2::Stage").path("RouteSettings").path(key);

        try (var write =
                new WriteHandler(ObjectStores.folder(folder), Clock.systemUTC(), Log.problemsOnly(_ -> {}), folder)) {
            assertThat(write.routes()).contains(key);
        }
        assertThat(app.all("AWS::ApiGatewayV2::Route"))
                .filteredOn(route -> route.path("RouteKey").asText().equals(key))
                .extracting(app::target)
                .containsExactly(app.function(WRITE));
        assertThat(throttle.path("ThrottlingRateLimit").asInt()).isEqualTo(50);
        assertThat(throttle.path("ThrottlingBurstLimit").asInt()).isEqualTo(200);
    }

    @Test
    void theFunctionsReserve41Calls() {
        assertThat(app.json().findValues("ReservedConcurrentExecutions"))
                .extracting(JsonNode::asInt)
                .containsExactlyInAnyOrder(20, 10, 5, 6);
    }

    @Test
    void allFunctionsRunJava25OnArmWithACapAndALogThatExpires() {
        for (String handler : List.of(SEARCH, WRITE, BUILDER, PULL)) {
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
        assertThat(app.all("AWS::ApiGatewayV2::Route")).hasSize(2 + 2 * (WriteHandler.PATHS.size() + 2));
    }

    @Test
    void aPageOfAnySiteMayReadTheGatewaysOwnRefusals() {
        JsonNode cors = app.only("AWS::ApiGatewayV2::Api").path("CorsConfiguration");

        assertThat(cors.path("AllowOrigins")).extracting(JsonNode::asText).containsExactly("*");
        assertThat(cors.path("AllowHeaders")).extracting(JsonNode::asText).contains("*", "authorization");
        assertThat(cors.path("ExposeHeaders")).extracting(JsonNode::asText).contains("retry-after");
        assertThat(cors.has("AllowCredentials")).isFalse();
    }

    @Test
    void largeRepliesThatNeedNoKeyHaveLowThrottlesOfTheirOwn() {
        JsonNode stage = app.resource(app.idOf("AWS::ApiGatewayV2::Stage"));
        JsonNode settings = stage.at("/Properties/RouteSettings");

        assertThat(settings.path("ANY /v1/openapi.json")
                        .path("ThrottlingRateLimit")
                        .asDouble())
                .isEqualTo(0.1);
        assertThat(settings.path("ANY /assets/{proxy+}")
                        .path("ThrottlingRateLimit")
                        .asInt())
                .isEqualTo(5);
        assertThat(stage.path("DependsOn")
                        .valueStream()
                        .map(id -> app.resource(id.asText())
                                .at("/Properties/RouteKey")
                                .asText()))
                .containsAll(settings::fieldNames);
    }

    @Test
    void theQueueStartsFewBuildsAtOnceEachWithAWholeCall() {
        JsonNode consumer = app.consumer(BUILDER);
        JsonNode builder = app.function(BUILDER);

        assertThat(consumer.at("/ScalingConfig/MaximumConcurrency").asInt()).isEqualTo(3);
        assertThat(consumer.path("BatchSize").asInt()).isOne();
        assertThat(builder.at("/Environment/Variables/AISLE_BUILD_QUEUE/Ref"))
                .isEqualTo(queueOf(BUILDER).at("/Fn::GetAtt/0"));
        assertThat(builder.path("RecursiveLoop").asText()).isEqualTo("Allow");
        assertThat(app.statements(BUILDER, "sqs:").toString())
                .contains("sqs:SendMessage", "sqs:ChangeMessageVisibility");
        assertThat(app.all("AWS::Lambda::Permission"))
                .allMatch(permission -> permission.path("Principal").asText().startsWith("apigateway"));
    }

    @Test
    void nothingWritesToTheBucketUntilTheRestOfAFirstDeploymentHasSucceeded() {
        String consumer = app.consumerId(BUILDER);
        Iterable<String> resources = app.json().path("Resources")::fieldNames;

        assertThat(resources)
                .filteredOn(id -> id.startsWith("Aisle") && !id.equals(consumer))
                .isSubsetOf(app.resource(consumer)
                        .path("DependsOn")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
    }

    /** CloudFormation replaces a resource whose logical id changes. These are the ids of release 0.1.0. */
    @Test
    void anUpgradeKeepsTheBucketTheAddressTheFunctionsAndTheirLogs() {
        assertThat(app.json().path("Resources").fieldNames())
                .toIterable()
                .contains(
                        "AisleStore45D147F5",
                        "AisleApiB6BFFF36",
                        "AisleStageA4A8722B",
                        "AisleSearchC682B6EA",
                        "AisleSearchAliasliveF9F3EED6",
                        "AisleSearchLog99702911",
                        "AisleWrite0747F07D",
                        "AisleWriteAliaslive5AE4CE3F",
                        "AisleWriteLog28DEE6B1",
                        "AisleBuilderB9DE8F18",
                        "AisleBuilderLog340943D3",
                        "AisleFailedBuilds28B6BB4B",
                        "AisleAlarmsTopicD3B32B1F");
    }

    @ParameterizedTest
    @ValueSource(classes = {BuildHandler.class, PullHandler.class})
    void anEventThatKeepsFailingGoesToAQueueThatAnAlarmWatches(Class<?> handler) {
        JsonNode redrive =
                app.follow(queueOf(handler.getName()), "/Fn::GetAtt/0").path("RedrivePolicy");
        String queue = redrive.at("/deadLetterTargetArn/Fn::GetAtt/0").asText();

        assertThat(redrive.path("maxReceiveCount").asInt()).isEqualTo(3);
        assertThat(app.all("AWS::CloudWatch::Alarm"))
                .anyMatch(alarm ->
                        alarm.at("/Dimensions/0/Value/Fn::GetAtt/0").asText().equals(queue));
    }

    @Test
    void alarmsAndTheDashboardWatchTheMetricsThatTheFunctionsWrite() {
        List<String> written = Stream.of(Metric.values()).map(Metric::label).toList();
        JsonNode installation = app.function(SEARCH).at("/Environment/Variables/AISLE_INSTALLATION");

        assertThat(app.all("AWS::CloudWatch::Alarm"))
                .hasSize(12)
                .noneMatch(alarm -> alarm.has("Metrics"))
                .allMatch(alarm -> alarm.at("/AlarmActions/0/Ref").asText().equals(app.idOf("AWS::SNS::Topic")))
                .filteredOn(alarm -> alarm.path("Namespace").asText().equals("Aisle"))
                .isNotEmpty()
                .allMatch(alarm -> written.contains(alarm.path("MetricName").asText()))
                .allMatch(alarm -> alarm.at("/Dimensions/0/Value").equals(installation));
        assertThat(app.only("AWS::CloudWatch::Dashboard").toString()).contains(written);
    }

    @Test
    void oneFailingSourceRaisesAnAlarmThatOutlastsALongPull() {
        assertThat(app.all("AWS::CloudWatch::Alarm"))
                .filteredOn(alarm -> alarm.path("MetricName").asText().equals(Metric.FAILING_SOURCES.label()))
                .singleElement()
                .satisfies(alarm -> {
                    assertThat(alarm.path("Threshold").asInt()).isOne();
                    assertThat(alarm.path("DatapointsToAlarm").asInt()).isOne();
                    assertThat(alarm.path("EvaluationPeriods").asInt()
                                    * alarm.path("Period").asInt())
                            .isGreaterThan(app.function(PULL).path("Timeout").asInt());
                    assertThat(alarm.at("/Dimensions/0/Value"))
                            .isEqualTo(app.function(PULL).at("/Environment/Variables/AISLE_INSTALLATION"));
                });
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

    private static JsonNode queueOf(String handler) {
        return app.consumer(handler).path("EventSourceArn");
    }

    /** The filters of the new objects that reach a function. */
    private static List<Map<String, String>> watchedBy(String handler) {
        JsonNode triggers =
                app.only("Custom::S3BucketNotifications").at("/NotificationConfiguration/QueueConfigurations");
        assertThat(triggers)
                .allSatisfy(trigger -> assertThat(trigger.path("Events"))
                        .extracting(JsonNode::asText)
                        .containsExactly("s3:ObjectCreated:*"));
        return triggers.valueStream()
                .filter(trigger -> trigger.path("QueueArn").equals(queueOf(handler)))
                .map(trigger -> trigger.at("/Filter/Key/FilterRules")
                        .valueStream()
                        .collect(Collectors.toMap(
                                rule -> rule.path("Name").asText(),
                                rule -> rule.path("Value").asText())))
                .toList();
    }

    /** The schedules whose own event reaches a function. */
    private static List<String> schedulesOf(String handler) {
        return app.all("AWS::Events::Rule").stream()
                .filter(rule -> rule.at("/Targets/0/Arn").equals(queueOf(handler))
                        && !rule.at("/Targets/0").has("Input"))
                .map(rule -> rule.path("ScheduleExpression").asText())
                .toList();
    }
}
