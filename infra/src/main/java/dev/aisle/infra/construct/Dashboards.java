package dev.aisle.infra.construct;

import java.util.List;
import software.amazon.awscdk.services.cloudwatch.Alarm;
import software.amazon.awscdk.services.cloudwatch.AlarmStatusWidget;
import software.amazon.awscdk.services.cloudwatch.Dashboard;
import software.amazon.awscdk.services.cloudwatch.GraphWidget;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.MetricOptions;
import software.constructs.Construct;

/** One page: the alarms, then a row for serving and one for building. */
final class Dashboards {
    private Dashboards() {}

    static void add(Construct scope, StackMetrics signals, List<Alarm> alarms) {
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
                        signals.gateway("Count", "SampleCount"),
                        signals.gateway("4xx", "Sum"),
                        signals.gateway("5xx", "Sum")),
                graph(
                        "Search, inside the function",
                        signals.own("SearchLatency", "p50"),
                        signals.own("SearchLatency", "p99")),
                graph(
                        "Latency at the gateway, with cold starts",
                        signals.gateway("Latency", "p50"),
                        signals.gateway("Latency", "p99")),
                graph(
                        "Calls at once",
                        labelled("search", signals.search("ConcurrentExecutions", "Maximum")),
                        labelled("write", signals.write("ConcurrentExecutions", "Maximum")),
                        labelled("builder", signals.builder("ConcurrentExecutions", "Maximum"))));
        dashboard.addWidgets(
                graph("Serving faults", signals.own("ServerErrors", "Sum"), signals.own("ServingProblems", "Sum")),
                graph(
                        "Throttled calls",
                        labelled("search", signals.search("Throttles", "Sum")),
                        labelled("write", signals.write("Throttles", "Sum"))),
                graph("Longest build", signals.own("BuildSeconds", "Maximum")),
                graph(
                        "Builder faults",
                        signals.builder("Errors", "Sum"),
                        signals.own("RefusedBuilds", "Sum"),
                        signals.own("SnapshotFailures", "Sum")));
    }

    private static Metric labelled(String label, Metric metric) {
        return metric.with(MetricOptions.builder().label(label).build());
    }

    private static GraphWidget graph(String title, Metric... metrics) {
        return GraphWidget.Builder.create().title(title).left(List.of(metrics)).build();
    }
}
