package dev.aisle.infra.construct;

import java.util.List;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.AlarmStatusWidget;
import software.amazon.awscdk.services.cloudwatch.Dashboard;
import software.amazon.awscdk.services.cloudwatch.GraphWidget;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.MetricOptions;
import software.constructs.Construct;

/** One page: the alarms, then a row each for serving, for building and for sources. */
final class Dashboards {
    private Dashboards() {}

    static void add(Construct scope, StackMetrics metrics, List<Alarm> alarms) {
        var dashboard = new Dashboard(scope, "Dashboard");
        dashboard.addWidgets(AlarmStatusWidget.Builder.create()
                .title("Alarms")
                .alarms(alarms)
                .width(24)
                .height(3)
                .build());
        dashboard.addWidgets(
                graph(
                        "Requests",
                        metrics.gateway("Count", "SampleCount"),
                        metrics.gateway("4xx", "Sum"),
                        metrics.gateway("5xx", "Sum")),
                graph(
                        "Search, inside the function",
                        metrics.own("SearchLatency", "p50"),
                        metrics.own("SearchLatency", "p99")),
                graph(
                        "Latency at the gateway, with cold starts",
                        metrics.gateway("Latency", "p50"),
                        metrics.gateway("Latency", "p99")),
                graph(
                        "Calls at once",
                        labelled("search", metrics.search("ConcurrentExecutions", "Maximum")),
                        labelled("write", metrics.write("ConcurrentExecutions", "Maximum")),
                        labelled("builder", metrics.builder("ConcurrentExecutions", "Maximum")),
                        labelled("pull", metrics.pull("ConcurrentExecutions", "Maximum"))));
        dashboard.addWidgets(
                graph("Serving faults", metrics.own("ServerErrors", "Sum"), metrics.own("ServingProblems", "Sum")),
                graph(
                        "Throttled calls",
                        labelled("search", metrics.search("Throttles", "Sum")),
                        labelled("write", metrics.write("Throttles", "Sum"))),
                graph("Longest build", metrics.own("BuildSeconds", "Maximum")),
                graph(
                        "Builder faults",
                        metrics.builder("Errors", "Sum"),
                        metrics.own("RefusedBuilds", "Sum"),
                        metrics.own("SnapshotFailures", "Sum")));
        dashboard.addWidgets(
                graph("Failing sources", metrics.own("FailingSources", "Maximum")),
                graph("Longest call of the pull function", metrics.pull("Duration", "Maximum")),
                graph(
                        "Pull function's faults",
                        metrics.pull("Errors", "Sum"),
                        labelled("failed events", metrics.failedPulls())));
    }

    private static Metric labelled(String label, Metric metric) {
        return metric.with(MetricOptions.builder().label(label).build());
    }

    private static GraphWidget graph(String title, Metric... metrics) {
        return GraphWidget.Builder.create().title(title).left(List.of(metrics)).build();
    }
}
