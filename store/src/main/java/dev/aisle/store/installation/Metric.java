package dev.aisle.store.installation;

/** Every metric that Aisle writes. CloudWatch charges for each by the month, so they are few. */
public enum Metric {
    SEARCH_LATENCY("SearchLatency", "Milliseconds"),
    SERVER_ERRORS("ServerErrors", "Count"),
    SERVING_PROBLEMS("ServingProblems", "Count"),
    BUILD_SECONDS("BuildSeconds", "Seconds"),
    REFUSED_BUILDS("RefusedBuilds", "Count"),
    SNAPSHOT_FAILURES("SnapshotFailures", "Count"),
    FAILING_SOURCES("FailingSources", "Count");

    private final String label;

    /** The JSON that tells CloudWatch to read this metric from a line. */
    final String directive;

    Metric(String label, String unit) {
        this.label = label;
        this.directive = """
                {"Namespace":"Aisle","Dimensions":[["%s"]],"Metrics":[{"Name":"%s","Unit":"%s"}]}""".formatted(Metrics.DIMENSION, label, unit);
    }

    /** Its name in CloudWatch. */
    public String label() {
        return label;
    }
}
