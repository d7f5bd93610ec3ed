package dev.aisle.store.object;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.auth.credentials.DefaultCredentialsProvider;
import software.amazon.awssdk.awscore.retry.AwsRetryStrategy;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** Where S3 is, and the client that reaches it. Thread-safe. */
final class S3Connection {
    private static final String ENDPOINT_VARIABLE = "AWS_ENDPOINT_URL_S3";
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(2);
    private static final Duration SILENCE_TIMEOUT = Duration.ofSeconds(15);

    /**
     * A frozen function may miss the closing of an idle connection, and a read on that would hang for longer than a search
     * waits. So after a pause it connects again.
     */
    private static final Duration LONGEST_IDLE_TIME = Duration.ofSeconds(8);

    private final @Nullable URI endpoint;
    private final String region;
    final LazyClient<S3Client> client = new LazyClient<>(this::connect);

    S3Connection(Map<String, String> environment) {
        String address = environment.getOrDefault(ENDPOINT_VARIABLE, "");
        endpoint = address.isEmpty() ? null : parseEndpoint(address);
        region = environment.getOrDefault("AWS_REGION", "");
    }

    /** Whom the client talks to, for messages. */
    String server() {
        return endpoint == null ? "S3" : endpoint + " (" + ENDPOINT_VARIABLE + ")";
    }

    private S3Client connect() {
        var builder = S3Client.builder()
                // Not the shared provider, which would carry its credentials across a snapshot.
                .credentialsProvider(DefaultCredentialsProvider.builder().build())
                .httpClientBuilder(Apache5HttpClient.builder()
                        .connectionTimeout(CONNECT_TIMEOUT)
                        .connectionMaxIdleTime(LONGEST_IDLE_TIME)
                        .socketTimeout(SILENCE_TIMEOUT))
                .overrideConfiguration(
                        configuration -> configuration.retryStrategy(AwsRetryStrategy.standardRetryStrategy()));
        if (!region.isBlank()) {
            builder.region(Region.of(region));
        }
        if (endpoint != null) {
            builder.endpointOverride(endpoint).forcePathStyle(true);
        }
        return builder.build();
    }

    private static URI parseEndpoint(String address) {
        String problem =
                ENDPOINT_VARIABLE + " must be an address such as http://127.0.0.1:9000, not \"" + address + "\"";
        try {
            var uri = new URI(address);
            if (uri.getRawAuthority() == null || !("http".equals(uri.getScheme()) || "https".equals(uri.getScheme()))) {
                throw new IllegalArgumentException(problem);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }
}
