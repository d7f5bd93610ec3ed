package dev.aisle.store.installation;

import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.awscore.client.builder.AwsSyncClientBuilder;
import software.amazon.awssdk.http.apache5.Apache5HttpClient;
import software.amazon.awssdk.regions.Region;

/** Makes clients of the AWS SDK that take their region and endpoint from a given environment. */
public final class AwsClients {
    private static final Duration CALL_TIMEOUT = Duration.ofSeconds(15);

    private AwsClients() {}

    /** The {@code service} is the last word of the variable that may set its endpoint, as in {@code AWS_ENDPOINT_URL_SQS}. */
    public static <B extends AwsClientBuilder<B, C> & AwsSyncClientBuilder<B, C>, C> C build(
            B builder, String service, Map<String, String> environment) {
        builder.httpClientBuilder(Apache5HttpClient.builder())
                .overrideConfiguration(configuration -> configuration.apiCallTimeout(CALL_TIMEOUT));
        variable(environment, "AWS_REGION").map(Region::of).ifPresent(builder::region);
        variable(environment, "AWS_ENDPOINT_URL_" + service)
                .or(() -> variable(environment, "AWS_ENDPOINT_URL"))
                .map(URI::create)
                .ifPresent(builder::endpointOverride);
        return builder.build();
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }
}
