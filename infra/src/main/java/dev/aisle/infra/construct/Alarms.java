package dev.aisle.infra.construct;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ResourceBundle;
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

/** The alarms and their topic. They are few, since CloudWatch charges for each beyond an account's first ten. */
final class Alarms {
    final Topic topic;
    final List<Alarm> all = new ArrayList<>();

    private final Construct scope;
    private final ResourceBundle meanings = ResourceBundle.getBundle("dev.aisle.infra.construct.alarms");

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

        add("ServerErrors", metrics.gateway("5xx", "Sum"), 5, 1);
        add("SlowSearches", metrics.own("SearchLatency", "p99"), 1000, 3);
        add("ServingProblems", metrics.own("ServingProblems", "Sum"), 1, 2);
        int nearLimit = props.capacity.searchRate() * StackMetrics.PERIOD_SECONDS * 4 / 5;
        add("NearRateLimit", metrics.gateway("Count", "SampleCount"), nearLimit, 1);
        add("SearchThrottled", metrics.search("Throttles", "Sum"), 1, 1);
        add("WriteThrottled", metrics.write("Throttles", "Sum"), 1, 2);
        add("FailedBuilds", metrics.failedBuilds(), 1, 1);
        add("RefusedBuilds", metrics.own("RefusedBuilds", "Sum"), 1, 1);
        add("SlowBuilds", metrics.own("BuildSeconds", "Maximum"), 600, 1);
        add("SnapshotFailures", metrics.own("SnapshotFailures", "Sum"), 1, 1);
        add("FailedPulls", metrics.failedPulls(), 1, 1);
        // Long pulls may hold the schedule's count up for three periods, which must not end the alarm and raise it
        // anew.
        add("FailingSources", metrics.own("FailingSources", "Maximum"), 1, 1, 4);
    }

    private void add(String name, Metric metric, int threshold, int periods) {
        add(name, metric, threshold, periods, periods);
    }

    private void add(String name, Metric metric, int threshold, int periods, int ofLast) {
        Alarm alarm = Alarm.Builder.create(scope, name)
                .alarmDescription(meanings.getString(name))
                .metric(metric)
                .threshold(threshold)
                .comparisonOperator(ComparisonOperator.GREATER_THAN_OR_EQUAL_TO_THRESHOLD)
                .datapointsToAlarm(periods)
                .evaluationPeriods(ofLast)
                .treatMissingData(TreatMissingData.NOT_BREACHING)
                .build();
        alarm.addAlarmAction(new SnsAction(topic));
        all.add(alarm);
    }
}
