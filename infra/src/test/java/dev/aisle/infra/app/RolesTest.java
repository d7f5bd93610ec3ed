package dev.aisle.infra.app;

import static dev.aisle.infra.app.Synthesized.BUILDER;
import static dev.aisle.infra.app.Synthesized.PULL;
import static dev.aisle.infra.app.Synthesized.SEARCH;
import static dev.aisle.infra.app.Synthesized.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RolesTest {
    @TempDir
    static Path root;

    private static Synthesized app;

    @BeforeAll
    static void synthesize() throws IOException {
        app = Synthesized.of(root, Map.of());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            feeds/products/a.csv,                         -, -,   r,   -
            indexes/a/current.json,                       r, r,   rw,  r
            indexes/a/manifests/1.json,                   r, r,   rwd, r
            indexes/a/files/0f,                           r, r,   rwd, -
            indexes/a/last-build.json,                    -, r,   rwd, -
            indexes/a/reports/0/feed.json,                -, r,   rwd, -
            indexes/files/reports/0/0f.skipped,           -, r,   rwd, -
            indexes/a/changes/0000000001.change.json,     -, rw,  rd,  rw
            indexes/a/draft.json,                         -, rw,  rd,  -
            indexes/a/drafts/7/draft.json,                -, rw,  rd,  -
            indexes/files/draft.json,                     -, rw,  rd,  -
            indexes/changes/current.json,                 r, r,   rw,  r
            indexes/a/inbox/0f-1a.json,                   -, rw,  rwd, -
            people/0f-1a.json,                            -, w,   rd,  -
            keys.json,                                    r, rw,  -,   -
            mappings.json,                                r, rw,  -,   -
            auth/users.json,                              -, rw,  -,   -
            installation.json,                            -, -,   rw,  -
            snapshots.json,                               -, -,   rw,  -
            uploads/a/u1/1.part,                          -, rw,  rd,  -
            uploads/a/u1/order.upload.json,               -, rw,  rd,  -
            uploads/pull-a/u1/order.upload.json,          -, rw,  rd,  -
            uploads/a/pull-0f/1.part,                     -, rw,  rd,  wd
            uploads/a/pull-0f/order.upload.json,          -, rw,  rd,  rw
            uploads/a/pull-0f/status.json,                -, r,   rwd, r
            other,                                        -, -,   -,   -
            """)
    void eachRoleMayReadWriteAndDeleteOnlyItsOwn(String key, String search, String write, String builder, String pull) {
        assertThat(Stream.of(SEARCH, WRITE, BUILDER, PULL)
                        .map(handler -> role(handler).rightsOn(key)))
                .containsExactly(search, write, builder, pull);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            source.json,           rwd, rd
            secrets/0f.json,       wd,  rd
            status.json,           rd,  rwd
            ledger,                d,   rwd
            recent.json,           d,   rwd
            pull.lease,            d,   rwd
            requests/0f.pull.json, wd,  rd
            notices/0f.pull.json,  wd,  rd
            """)
    void noNameOfAnIndexOrASourceChangesWhoMayTouchItsFiles(String file, String write, String pull) {
        List<BucketRole> roles =
                Stream.of(SEARCH, WRITE, BUILDER, PULL).map(RolesTest::role).toList();
        List<String> names =
                List.of("a", "secrets", "requests", "notices", "source", "status", "ledger", "changes", "pull-0f");

        for (String index : names) {
            for (String source : names) {
                String key = String.join("/", "sources", index, source, file);
                assertThat(roles).as(key).map(role -> role.rightsOn(key)).containsExactly("-", write, "-", pull);
            }
        }
    }

    @Test
    void eachRoleAllowsAllThatItsHandlerDoes(@TempDir Path folder) throws IOException {
        HandlerCalls calls = HandlerCalls.ofADay(folder);

        assertThat(calls.search()).isNotEmpty().allMatch(role(SEARCH)::allows);
        assertThat(calls.write()).isNotEmpty().allMatch(role(WRITE)::allows);
        assertThat(calls.builder()).anyMatch(call -> call.startsWith("delete ")).allMatch(role(BUILDER)::allows);
        assertThat(calls.lambda())
                .anyMatch(call -> call.action().endsWith("DeleteFunction"))
                .allMatch(call -> builderMay(call.action(), !call.qualifier().isEmpty()));
    }

    @Test
    void eachRoleAllowsAllThatItsHandlerDoesForSources(@TempDir Path folder) throws Exception {
        SourceCalls calls = SourceCalls.ofAConnectedShop(folder);

        assertThat(calls.write())
                .anyMatch(call -> call.matches("delete sources/.+/secrets/.+"))
                .allMatch(role(WRITE)::allows);
        assertThat(calls.pull()).anyMatch(call -> call.contains("/changes/")).allMatch(role(PULL)::allows);
        assertThat(calls.builder()).isNotEmpty().allMatch(role(BUILDER)::allows);
        assertThat(calls.pullWithoutSources()).isNotEmpty().allMatch(call -> call.matches("(list|folders) .*"));
        assertThat(calls.holdersOfThePassword()).isNotEmpty().allSatisfy(key -> {
            assertThat(role(PULL).rightsOn(key)).contains("r");
            assertThat(List.of(SEARCH, WRITE, BUILDER))
                    .noneMatch(handler -> role(handler).rightsOn(key).contains("r"));
        });
    }

    @Test
    void thePullFunctionMayTouchOnlyTheBucketItsLogAndTheEventsOfItsQueue() {
        assertThat(app.follow(app.function(PULL), "/Role/Fn::GetAtt/0").has("ManagedPolicyArns"))
                .isFalse();
        assertThat(app.statements(PULL, "")).hasSize(app.statements(PULL, "s3:").size() + 2);
        assertThat(app.statements(PULL, "logs:")).hasSize(1);
        assertThat(app.statements(PULL, "sqs:")).singleElement().satisfies(statement -> {
            assertThat(statement.path("Resource")).isEqualTo(app.consumer(PULL).path("EventSourceArn"));
            assertThat(statement.path("Action")).extracting(JsonNode::asText).doesNotContain("sqs:SendMessage");
        });
    }

    @Test
    void theBuilderMayDeleteVersionsAndNeitherDeleteAFunctionNorChangeItsCode() {
        assertThat(builderMay("DeleteFunction", true)).isTrue();
        assertThat(builderMay("DeleteFunction", false)).isFalse();
        assertThat(builderMay("UpdateFunctionCode", false)).isFalse();
    }

    @Test
    void theServingFunctionsMayTouchOnlyTheBucketAndTheirOwnLog() {
        for (String handler : List.of(SEARCH, WRITE)) {
            JsonNode function = app.function(handler);
            assertThat(app.follow(function, "/Role/Fn::GetAtt/0").has("ManagedPolicyArns"))
                    .isFalse();
            assertThat(app.statements(handler, ""))
                    .hasSize(app.statements(handler, "s3:").size() + 1);
            assertThat(app.statements(handler, "logs:"))
                    .singleElement()
                    .matches(statement ->
                            statement.at("/Resource/Fn::GetAtt/0").equals(function.at("/LoggingConfig/LogGroup/Ref")));
        }
    }

    private static boolean builderMay(String action, boolean qualified) {
        String reference = qualified ? "/Fn::Join/1/0/Fn::GetAtt/0" : "/Fn::GetAtt/0";
        return Stream.of(SEARCH, WRITE)
                .map(app::functionId)
                .allMatch(function -> app.statements(BUILDER, "lambda:").stream()
                        .filter(statement -> Synthesized.each(statement.path("Action"))
                                .anyMatch(name -> name.asText().equals("lambda:" + action.replace("lambda:", ""))))
                        .flatMap(statement -> Synthesized.each(statement.path("Resource")))
                        .anyMatch(resource -> resource.at(reference).asText().equals(function)));
    }

    private static BucketRole role(String handler) {
        return new BucketRole(app.idOf("AWS::S3::Bucket"), app.statements(handler, "s3:"));
    }
}
