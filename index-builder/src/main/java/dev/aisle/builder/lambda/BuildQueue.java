package dev.aisle.builder.lambda;

import dev.aisle.builder.service.BuildJob;
import dev.aisle.store.installation.AwsClients;
import dev.aisle.store.object.LazyClient;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sqs.SqsClient;

/**
 * The SQS queue between the bucket and the builder. It only starts work: what is to be built lies in the bucket, and the
 * schedule finds it there if a message is lost. Thread-safe.
 */
record BuildQueue(String url, LazyClient<SqsClient> client) implements AutoCloseable {
    /** Long enough for a builder that is still at work to publish the entry, so that the reminder starts no second one. */
    private static final Duration REMINDER_DELAY = Duration.ofSeconds(2);

    private static final Duration RETRY_DELAY = Duration.ofMinutes(1);

    /** Empty unless {@code AISLE_BUILD_QUEUE} gives the queue's address. SQS is not called until it is needed. */
    static Optional<BuildQueue> of(Map<String, String> environment) {
        var client = new LazyClient<>(() -> AwsClients.build(SqsClient.builder(), "SQS", environment));
        return Optional.ofNullable(environment.get("AISLE_BUILD_QUEUE")).map(url -> new BuildQueue(url, client));
    }

    void send(BuildJob.Changes job) throws IOException {
        call(sqs -> sqs.sendMessage(request -> request.queueUrl(url)
                .messageBody(Delivery.reminderOf(job))
                .delaySeconds((int) REMINDER_DELAY.toSeconds())));
    }

    /** Has a message delivered again in a minute. Otherwise it stays hidden for longer than a call may last. */
    void retrySoon(String receipt) throws IOException {
        call(sqs -> sqs.changeMessageVisibility(request ->
                request.queueUrl(url).receiptHandle(receipt).visibilityTimeout((int) RETRY_DELAY.toSeconds())));
    }

    @Override
    public void close() {
        client.close();
    }

    private void call(Consumer<SqsClient> request) throws IOException {
        try {
            request.accept(client.get());
        } catch (SdkException e) {
            throw new IOException("cannot use the queue " + url + ": " + e.getMessage(), e);
        }
    }
}
