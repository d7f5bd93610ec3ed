package dev.aisle.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.testing.S3Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No account is at hand: a script stands for the CDK and notes its arguments, and a small server for CloudFormation. */
class DeployCommandTest {
    private static final String CDK = """
            const fs = require("fs");
            fs.appendFileSync("calls", [process.env.AWS_REGION ?? "offline", ...process.argv.slice(2)].join(" ") + "\\n");
            process.exit(fs.existsSync("broken") ? 1 : 0);
            """;

    private static S3Server s3;

    private final Map<String, String> outputs = new HashMap<>();
    private TestingShell shell;
    private HttpServer aws;
    private Path calls;
    private int unreserved = 1000;

    @BeforeAll
    static void startS3() throws IOException {
        s3 = S3Server.start();
    }

    @AfterAll
    static void stopS3() throws IOException {
        s3.close();
    }

    @BeforeEach
    void makeAccount(@TempDir Path folder) throws IOException {
        aws = HttpServer.create(new InetSocketAddress(InetAddress.ofLiteral("127.0.0.1"), 0), 0);
        aws.createContext("/", this::answer);
        aws.start();
        String address = "http://127.0.0.1:" + aws.getAddress().getPort();
        outputs.putAll(Map.of(
                "Address",
                "https://search.example",
                "GatewayAddress",
                address,
                "Store",
                "s3://" + s3.newBucket(),
                "ServingMemory",
                "2048",
                "Options",
                "{}"));

        shell = new TestingShell(folder);
        shell.file("home/infra/node_modules/aws-cdk/bin/cdk", CDK);
        calls = shell.file("home/infra/calls", "");
        shell.environment.putAll(s3.environment());
        shell.environment.putAll(Map.of(
                "AISLE_HOME",
                folder.resolve("home").toString(),
                "AWS_ENDPOINT_URL",
                address,
                "AISLE_STORE",
                outputs.get("Store")));
    }

    @AfterEach
    void stopAccount() {
        aws.stop(0);
    }

    @Test
    void anEmptyAccountGetsAnAddressAndKeysThatWork() throws IOException {
        String printed = shell.run("deploy", "--yes", "--cdn").succeeded();

        assertThat(calls())
                .satisfiesExactly(
                        call -> assertThat(call).startsWith("us-east-1 bootstrap "),
                        call -> assertThat(call)
                                .startsWith("us-east-1 deploy --require-approval never ")
                                .endsWith(" --context=cdn=true --context=stackName=Aisle"));
        assertThat(printed).contains("https://search.example", outputs.get("Store"));
        try (ObjectStore store = s3.open(outputs.get("Store"))) {
            assertThat(new Installation(store).memory()).contains(new ServingMemory(2048));
            assertThat(new Keys(store, Clock.systemUTC()).list())
                    .hasSize(2)
                    .allMatch(key -> printed.contains("k_" + key.id() + "_"));
        }
    }

    @Test
    void theCommandsThatItAdvisesWorkAsPrinted() throws IOException {
        String feed = shell.file("feed.csv", "id,title\n1,Mug\n").toString();
        List<String> advised = shell.run("deploy")
                .err()
                .lines()
                .filter(line -> line.startsWith("  aisle "))
                .toList();
        shell.input = "a long enough password".getBytes(UTF_8);

        for (String command : advised) {
            String words = command.replaceAll("^  aisle | < .*", "").replace("FEED", feed);
            shell.run((Object[]) words.split(" ")).succeeded();
        }

        assertThat(shell.run("search", "mug").succeeded()).contains("Mug");
        assertThat(shell.run("users", "list").succeeded()).contains("admin");
    }

    @Test
    void aSecondDeploymentKeepsTheOptionsThatAreLeftOutAndTheKeys() throws IOException {
        shell.run("deploy").succeeded();
        outputs.put("Options", "{\"cdn\": \"true\", \"rate\": \"50\", \"semantic\": \"true\"}");

        assertThat(shell.run("deploy", "--rate", 70, "--no-cdn").succeeded()).doesNotContain("key");

        assertThat(calls())
                .hasSize(3)
                .last()
                .asString()
                .contains("--require-approval broadening", "cdn=false", "rate=70", "semantic=true");
    }

    @Test
    void aNewAccountIsNotAskedToReserveWhatItLacks() throws IOException {
        unreserved = 10;

        assertThat(shell.run("deploy").err()).contains("too low to reserve");
        assertThat(calls().getLast()).contains("--context=reserve=false");
    }

    @Test
    void functionsAreNotMadeTooSmallForWhatIsPublished() throws IOException {
        shell.run("deploy").succeeded();
        shell.run("build", shell.file("feed.csv", "id,title\n1,Mug\n")).succeeded();

        shell.run("deploy", "--search-memory", 300).failed(1, "the published indexes need", "--search-memory 343");
        assertThat(calls()).hasSize(2);
    }

    @Test
    void aFailedDeploymentMakesNoKeys() throws IOException {
        shell.file("home/infra/broken", "");

        TestingShell.Result result = shell.run("deploy");

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("aisle: cdk bootstrap failed");
        assertThat(shell.run("keys", "list").succeeded()).isEmpty();
    }

    @Test
    void anotherStackOfThatNameIsLeftAlone() throws IOException {
        Files.writeString(calls, "x deploy \n");
        outputs.remove("Options");

        shell.run("deploy").failed(1, "is not Aisle's", "--name");
        assertThat(calls()).hasSize(1);
    }

    @Test
    void synthesisSeesNoAccount() throws IOException {
        assertThat(shell.run("deploy", "--synth", "--name", "Outlet").succeeded())
                .isEqualTo("cdk.out/Outlet.template.json\n");
        assertThat(calls()).singleElement().asString().startsWith("offline synth ");
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(calls);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        boolean toolkit = new String(exchange.getRequestBody().readAllBytes(), UTF_8).contains("CDKToolkit");
        if (!path.equals("/")) {
            reply(exchange, 200, "{\"AccountLimit\": {\"UnreservedConcurrentExecutions\": " + unreserved + "}}");
        } else if (Files.readString(calls).contains(toolkit ? " bootstrap " : " deploy ")) {
            String members = outputs.entrySet().stream()
                    .map(output -> "<member><OutputKey>%s</OutputKey><OutputValue>%s</OutputValue></member>"
                            .formatted(output.getKey(), output.getValue()))
                    .collect(Collectors.joining());
            reply(
                    exchange,
                    200,
                    "<DescribeStacksResponse><DescribeStacksResult><Stacks><member><Outputs>" + members
                            + "</Outputs></member></Stacks></DescribeStacksResult></DescribeStacksResponse>");
        } else {
            reply(
                    exchange,
                    400,
                    "<ErrorResponse><Error><Code>ValidationError</Code><Message>Stack with id "
                            + (toolkit ? "CDKToolkit" : "Aisle") + " does not exist</Message></Error></ErrorResponse>");
        }
    }

    private static void reply(HttpExchange exchange, int status, String body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, body.length());
            exchange.getResponseBody().write(body.getBytes(UTF_8));
        }
    }
}
