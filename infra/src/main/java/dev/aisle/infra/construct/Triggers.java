package dev.aisle.infra.construct;

import software.amazon.awscdk.CfnResource;
import software.amazon.awscdk.Stack;
import software.amazon.awscdk.services.lambda.EventSourceMapping;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.NotificationKeyFilter;
import software.constructs.Construct;

/** What starts the builder and the pull function. Each has a queue of its own, so that a slow shop holds up no build. */
final class Triggers {
    /**
     * The most that Lambda delivers without a batching window, which may hold a lone webhook for 20 seconds. A burst needs
     * no more: an event only wakes the function, which then takes all that waits in the bucket.
     */
    private static final int PULL_EVENTS_PER_CALL = 10;

    final WorkQueue builds;
    final WorkQueue pulls;

    private final Construct scope;
    private final EventSourceMapping buildsConsumer;

    Triggers(Construct scope, AisleProps props, Bucket bucket, Functions functions) {
        this.scope = scope;
        builds = new WorkQueue(scope, "Builds");
        builds.watch(bucket, under(StoreAccess.FEEDS));
        builds.watch(bucket, under(StoreAccess.INDEXES).suffix(StoreAccess.CHANGE_SUFFIX));
        builds.watch(bucket, under(StoreAccess.UPLOADS).suffix(StoreAccess.ORDER_SUFFIX));
        builds.schedule("Schedule", 15, "Aisle: builds the changes whose event was lost, learns, and cleans up");
        Function builder = functions.builder;
        // Each build gets a whole call, and is tried again by itself.
        buildsConsumer = builds.deliverTo(builder, 1, Capacity.BUILDS_AT_ONCE);
        // Under unbroken writes, each call hands the rest of the log to the next.
        builds.events.grantSendMessages(builder);
        builder.addEnvironment("AISLE_BUILD_QUEUE", builds.events.getQueueUrl());

        pulls = new WorkQueue(scope, "Pulls");
        pulls.watch(bucket, under(StoreAccess.SOURCES).suffix(StoreAccess.WAKE_SUFFIX));
        pulls.schedule("PullSchedule", 5, "Aisle: pulls the sources that are due, and counts those that fail");
        pulls.deliverTo(functions.pull, PULL_EVENTS_PER_CALL, Capacity.pullsAtOnce(props.reserveConcurrency));

        Stack.of(scope).getNode().getChildren().stream()
                .filter(child -> child.getNode().getId().startsWith("BucketNotificationsHandler"))
                .forEach(handler -> Nag.accept(
                        handler,
                        "IAM4",
                        "/AWSLambdaBasicExecutionRole$/",
                        "The CDK's own function, which sets the bucket's notifications during a deployment"));
    }

    /**
     * Has the builder start only once everything else in the construct exists. It writes to the bucket, and a first
     * deployment that fails can delete only an empty one. The pull function writes nothing until there is a source.
     */
    void startBuilderLast() {
        scope.getNode().findAll().stream()
                .filter(CfnResource.class::isInstance)
                .filter(resource -> !buildsConsumer.getNode().getChildren().contains(resource))
                .forEach(buildsConsumer.getNode()::addDependency);
    }

    private static NotificationKeyFilter.Builder under(String prefix) {
        return NotificationKeyFilter.builder().prefix(prefix);
    }
}
