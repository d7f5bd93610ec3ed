package dev.aisle.infra.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.installation.AwsClients;
import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.sqs.SqsClient;

/** MiniStack, unchanged, in a process of its own on loopback. */
final class Emulator implements AutoCloseable {
    private static final InetAddress LOOPBACK = InetAddress.ofLiteral("127.0.0.1");

    final int port;
    final CloudFormationClient stacks;
    final LambdaClient lambda;
    final SqsClient queues;

    private final Process process;

    /** MiniStack runs no Java without Docker, so it forwards the calls of the named functions to {@code functionHost}. */
    Emulator(Path command, List<String> functions, URI functionHost, Path folder) throws Exception {
        try (var free = new ServerSocket(0, 0, LOOPBACK)) {
            port = free.getLocalPort();
        }
        Path log = folder.resolve("ministack.log");
        var builder =
                new ProcessBuilder(command.toString()).redirectErrorStream(true).redirectOutput(log.toFile());
        Map<String, String> settings = builder.environment();
        settings.clear();
        settings.putAll(environment());
        settings.putAll(Map.of(
                "BIND_HOST",
                LOOPBACK.getHostAddress(),
                "GATEWAY_PORT",
                Integer.toString(port),
                // These two servers would listen on every interface.
                "SFTP_ENABLED",
                "0",
                "IOT_MTLS_ENABLED",
                "0",
                "PATH",
                command.getParent() + ":/usr/bin:/bin",
                "TMPDIR",
                Files.createDirectory(folder.resolve("ministack")).toString()));
        functions.forEach(name -> settings.put("MINISTACK_LAMBDA_PROXY_" + name, functionHost.toString()));
        process = builder.start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::kill));
        Await.until("MiniStack listens", () -> {
            if (!process.isAlive()) throw new AssertionError("MiniStack ended:\n" + Files.readString(log));
            return isListening();
        });
        stacks = AwsClients.build(CloudFormationClient.builder(), "CLOUDFORMATION", environment());
        lambda = AwsClients.build(LambdaClient.builder(), "LAMBDA", environment());
        queues = AwsClients.build(SqsClient.builder(), "SQS", environment());
    }

    /** The name that MiniStack will give a function. It must be known before the emulator starts. */
    static String functionName(String stack, String logicalId) {
        String suffix = Sha256.hex((stack + ":" + logicalId).getBytes(UTF_8)).substring(0, 13);
        return stack + "-" + logicalId + "-" + suffix.toUpperCase(Locale.ROOT);
    }

    /** The variables that lead the AWS SDKs and the CDK here, and nowhere else. */
    Map<String, String> environment() {
        String endpoint = "http://127.0.0.1:" + port;
        var variables = new HashMap<>(Map.of(
                "AWS_ENDPOINT_URL", endpoint,
                "AWS_ENDPOINT_URL_S3", endpoint,
                "AWS_ENDPOINT_URL_S3_FOR_CLOUDFORMATION", "http://localhost:" + port,
                "AWS_REGION", "us-east-1",
                "AWS_ACCESS_KEY_ID", "test",
                "AWS_SECRET_ACCESS_KEY", "test",
                "AWS_EC2_METADATA_DISABLED", "true",
                "AWS_CONFIG_FILE", "/dev/null",
                "AWS_SHARED_CREDENTIALS_FILE", "/dev/null"));
        variables.put("CDK_DISABLE_CLI_TELEMETRY", "true");
        return variables;
    }

    @Override
    public void close() {
        try (stacks;
                lambda;
                queues) {
            kill();
        }
    }

    private void kill() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private boolean isListening() {
        try (var _ = new Socket(LOOPBACK, port)) {
            return true;
        } catch (IOException notYet) {
            return false;
        }
    }
}
