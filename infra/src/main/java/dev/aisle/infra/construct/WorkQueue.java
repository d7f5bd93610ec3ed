package dev.aisle.infra.construct;

import java.util.List;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.services.events.Rule;
import software.amazon.awscdk.services.events.Schedule;
import software.amazon.awscdk.services.events.targets.SqsQueue;
import software.amazon.awscdk.services.lambda.EventSourceMapping;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.EventType;
import software.amazon.awscdk.services.s3.NotificationKeyFilter;
import software.amazon.awscdk.services.s3.notifications.SqsDestination;
import software.amazon.awscdk.services.sqs.DeadLetterQueue;
import software.amazon.awscdk.services.sqs.Queue;
import software.amazon.awscdk.services.sqs.QueueEncryption;
import software.constructs.Construct;

/**
 * The queue of a function that works in the background. The bucket and a schedule send it their events, and it starts only
 * a few calls at once, so that the function cannot take the account's concurrency from search.
 */
final class WorkQueue {
    private static final int TRIES = 3;

    final Queue events;

    /** Gets the events that the function has failed on three times. */
    final Queue failed;

    private final Construct scope;
    private final String id;

    WorkQueue(Construct scope, String id) {
        this.scope = scope;
        this.id = id;
        failed = queue("Failed" + id).build();
        Nag.accept(failed, "SQS3", "This is the queue of last resort, which only people read");
        events = queue(id)
                // This long after a call was killed, its event comes again.
                .visibilityTimeout(Duration.minutes(Functions.LONGEST_CALL_MINUTES + 1))
                .deadLetterQueue(DeadLetterQueue.builder()
                        .queue(failed)
                        .maxReceiveCount(TRIES)
                        .build())
                .build();
    }

    void watch(Bucket bucket, NotificationKeyFilter.Builder newObjects) {
        bucket.addEventNotification(EventType.OBJECT_CREATED, new SqsDestination(events), newObjects.build());
    }

    void schedule(String ruleId, int minutes, String description) {
        Rule.Builder.create(scope, ruleId)
                .description(description)
                .schedule(Schedule.rate(Duration.minutes(minutes)))
                .targets(List.of(new SqsQueue(events)))
                .build();
    }

    EventSourceMapping deliverTo(Function function, int eventsPerCall, int callsAtOnce) {
        events.grantConsumeMessages(function);
        return EventSourceMapping.Builder.create(scope, id + "Consumer")
                .target(function)
                .eventSourceArn(events.getQueueArn())
                .batchSize(eventsPerCall)
                .maxConcurrency(callsAtOnce)
                .build();
    }

    private Queue.Builder queue(String queueId) {
        return Queue.Builder.create(scope, queueId)
                .encryption(QueueEncryption.SQS_MANAGED)
                .enforceSsl(true)
                .retentionPeriod(Duration.days(14));
    }
}
