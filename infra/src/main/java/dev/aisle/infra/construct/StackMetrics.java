package dev.aisle.infra.construct;

import java.util.Map;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.cloudwatch.Metric;
import software.amazon.awscdk.services.cloudwatch.MetricOptions;
import software.constructs.Construct;

/**
 * The metrics of one installation, each over five minutes. None has a label, since that would turn its alarm into a
 * metric math alarm.
 */
record StackMetrics(Construct aisle, Functions functions, HttpApi api, Triggers triggers) {
    static final int PERIOD_SECONDS = 300;

    /** One that the functions write into their logs. */
    Metric own(String name, String statistic) {
        return Metric.Builder.create()
                .namespace("Aisle")
                .metricName(name)
                .dimensionsMap(Map.of("Installation", Functions.installation(aisle)))
                .statistic(statistic)
                .period(Duration.seconds(PERIOD_SECONDS))
                .build();
    }

    Metric gateway(String name, String statistic) {
        return api.metric(name, options(statistic).build());
    }

    Metric search(String name, String statistic) {
        return functions.search.metric(name, options(statistic).build());
    }

    Metric write(String name, String statistic) {
        return functions.write.metric(name, options(statistic).build());
    }

    Metric builder(String name, String statistic) {
        return functions.builder.metric(name, options(statistic).build());
    }

    Metric pull(String name, String statistic) {
        return functions.pull.metric(name, options(statistic).build());
    }

    Metric failedBuilds() {
        return failedEvents(triggers.builds);
    }

    Metric failedPulls() {
        return failedEvents(triggers.pulls);
    }

    private static Metric failedEvents(WorkQueue queue) {
        return queue.failed.metricApproximateNumberOfMessagesVisible(
                options("Maximum").build());
    }

    private static MetricOptions.Builder options(String statistic) {
        return MetricOptions.builder().statistic(statistic).period(Duration.seconds(PERIOD_SECONDS));
    }
}
