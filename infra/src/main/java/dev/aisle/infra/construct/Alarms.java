package dev.aisle.infra.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import software.amazon.awscdk.Aws;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.ComparisonOperator;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.TreatMissingData;
import software.amazon.awscdk.services.cloudwatch.actions.SnsAction;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.sns.Topic;
import software.amazon.awscdk.services.sns.subscriptions.EmailSubscription;
import software.constructs.Construct;

/** The alarms and their topic. There are ten, which is as many as CloudWatch gives an account at no charge. */
final class Alarms {
    final Topic topic;
    final List<Alarm> all = new ArrayList<>();

    private final Construct scope;

    Alarms(Construct aisle, AisleProps props, StackMetrics metrics) {
        scope = new Construct(aisle, "Alarms");
        // Not encrypted: CloudWatch cannot use AWS's key for SNS, and a message holds no more than an alarm's state.
        topic = Topic.Builder.create(scope, "Topic").enforceSsl(true).build();
        // The rule on TLS replaces the default policy, under which the account's alarms could publish.
        topic.addToResourcePolicy(PolicyStatement.Builder.create()
                .principals(List.of(new ServicePrincipal("cloudwatch.amazonaws.com")))
                .actions(List.of("sns:Publish"))
                .resources(List.of(topic.getTopicArn()))
                .conditions(Map.of("StringEquals", Map.of("aws:SourceAccount", Aws.ACCOUNT_ID)))
                .build());
        if (props.alarmEmail != null) {
            topic.addSubscription(new EmailSubscription(props.alarmEmail));
        }

        add(
                "ServerErrors",
                metrics.gateway("5xx", "Sum"),
                5,
                1,
                "Requests fail. The logs of the search and the write function say why.");
        add(
                "SlowSearches",
                metrics.own("SearchLatency", "p99"),
                1000,
                3,
                "One search in a hundred takes over a second. Give the search function more memory.");
        add(
                "ServingProblems",
                metrics.own("ServingProblems", "Sum"),
                1,
                2,
                "A function cannot read the bucket or a publication, and may serve an old one. Run aisle doctor.");
        add(
                "NearRateLimit",
                metrics.gateway("Count", "SampleCount"),
                props.capacity.searchRate() * StackMetrics.PERIOD_SECONDS * 4 / 5,
                1,
                "Traffic is at four fifths of the throttle. Raise the rate if it comes from shoppers.");
        add(
                "SearchThrottled",
                metrics.search("Throttles", "Sum"),
                1,
                1,
                "Searches were turned away at the concurrency cap. Raise it, or the account's limit.");
        add(
                "WriteThrottled",
                metrics.write("Throttles", "Sum"),
                1,
                2,
                "Writes or interactions were turned away at the concurrency cap. Send fewer, larger batches.");
        add(
                "FailedBuilds",
                metrics.failedEvents(),
                1,
                1,
                "The builder failed on an event three times. Its log says why. Mend that, and redrive or purge the queue.");
        add(
                "RefusedBuilds",
                metrics.own("RefusedBuilds", "Sum"),
                1,
                1,
                "A feed or a change was not published. The status of the index says why.");
        add(
                "SlowBuilds",
                metrics.own("BuildSeconds", "Maximum"),
                600,
                1,
                "A build took ten of its fifteen minutes. Give the builder more memory, or run aisle build elsewhere.");
        add(
                "SnapshotFailures",
                metrics.own("SnapshotFailures", "Sum"),
                1,
                1,
                "A function got no new snapshot, so its cold starts fetch more. The builder's log says why.");
    }

    private void add(String name, Metric metric, int threshold, int periods, String meaning) {
        Alarm alarm = Alarm.Builder.create(scope, name)
                .alarmDescription(meaning)
                .metric(metric)
                .threshold(threshold)
                .comparisonOperator(ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD)
                .evaluationPeriods(periods)
                .treatMissingData(TreatMissingData.NOT_BREACHING)
                .build();
        alarm.addAlarmAction(new SnsAction(topic));
        all.add(alarm);
    }
}
