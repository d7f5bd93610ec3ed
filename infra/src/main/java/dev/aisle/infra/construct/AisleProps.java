package dev.aisle.infra.construct;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import software.amazon.awscdk.Token;
import software.amazon.awscdk.services.logs.RetentionDays;

/** What an {@link Aisle} is made of. Begin with {@link #builder}. Immutable. */
public final class AisleProps {
    final Path functionsPackage;
    final Path builderPackage;
    final @Nullable Path semanticLayer;
    final int searchMemoryMb;
    final int writeMemoryMb;
    final int builderMemoryMb;
    final int pullMemoryMb;
    final Capacity capacity;
    final boolean reserveConcurrency;
    final RetentionDays logRetention;
    final @Nullable String alarmEmail;
    final boolean cdn;
    final int cacheSeconds;
    final @Nullable Domain domain;

    record Domain(String name, String certificateArn) {}

    private AisleProps(Builder builder) {
        functionsPackage = builder.functionsPackage;
        builderPackage = builder.builderPackage;
        semanticLayer = builder.semanticLayer;
        searchMemoryMb = builder.searchMemoryMb;
        writeMemoryMb = builder.writeMemoryMb;
        builderMemoryMb = builder.builderMemoryMb;
        pullMemoryMb = builder.pullMemoryMb;
        capacity = new Capacity(builder.requestsPerSecond, builder.searchConcurrency);
        reserveConcurrency = builder.reserveConcurrency;
        logRetention = builder.logRetention;
        alarmEmail = builder.alarmEmail;
        cdn = builder.cdn;
        cacheSeconds = builder.cacheSeconds;
        domain = builder.domain;
    }

    /** Takes {@code aisle-functions.zip} and {@code aisle-index-builder.zip}. */
    public static Builder builder(Path functionsPackage, Path builderPackage) {
        return new Builder(functionsPackage, builderPackage);
    }

    /** The memory that indexes must fit into: both functions map them. */
    public int servingMemoryMb() {
        return Math.min(searchMemoryMb, writeMemoryMb);
    }

    /** Holds the defaults. Each method throws {@link IllegalArgumentException} for a value that AWS would refuse. */
    public static final class Builder {
        private static final Map<Integer, RetentionDays> RETENTIONS = new TreeMap<>(Map.of(
                1, RetentionDays.ONE_DAY,
                7, RetentionDays.ONE_WEEK,
                14, RetentionDays.TWO_WEEKS,
                30, RetentionDays.ONE_MONTH,
                90, RetentionDays.THREE_MONTHS,
                180, RetentionDays.SIX_MONTHS,
                365, RetentionDays.ONE_YEAR));

        private final Path functionsPackage;
        private final Path builderPackage;
        private @Nullable Path semanticLayer;
        private int searchMemoryMb = 2048;
        private int writeMemoryMb = 2048;
        /** The most that a new account may ask for. */
        private int builderMemoryMb = 3008;

        private int pullMemoryMb = 1024;
        private @Nullable Integer requestsPerSecond;
        private @Nullable Integer searchConcurrency;
        private boolean reserveConcurrency = true;
        private RetentionDays logRetention = RetentionDays.ONE_MONTH;
        private @Nullable String alarmEmail;
        private boolean cdn;
        private int cacheSeconds = 10;
        private @Nullable Domain domain;

        private Builder(Path functionsPackage, Path builderPackage) {
            this.functionsPackage = existing(functionsPackage);
            this.builderPackage = existing(builderPackage);
        }

        /** Takes {@code aisle-semantic.zip}, the model that an index with the setting {@code semantic} needs. */
        public Builder semanticLayer(Path layer) {
            semanticLayer = existing(layer);
            return this;
        }

        /** Holds the heap and the mapped indexes. Lambda gives one core for each 1,769 MB. */
        public Builder searchMemoryMb(int megabytes) {
            searchMemoryMb = memory("search", megabytes);
            return this;
        }

        /** Holds the heap, the mapped indexes and the changes that wait for a build. */
        public Builder writeMemoryMb(int megabytes) {
            writeMemoryMb = memory("write", megabytes);
            return this;
        }

        public Builder builderMemoryMb(int megabytes) {
            builderMemoryMb = memory("builder", megabytes);
            return this;
        }

        /** A pull goes through files, so more memory mostly buys processor time. */
        public Builder pullMemoryMb(int megabytes) {
            pullMemoryMb = memory("pull", megabytes);
            return this;
        }

        /** The gateway answers 429 above this rate, after a burst of twice as many requests. The default is 100. */
        public Builder requestsPerSecond(int rate) {
            requestsPerSecond = within("the requests per second", rate, 1, 10_000);
            return this;
        }

        /** How many searches may run at once. The default is 20, or more if the rate needs it. */
        public Builder searchConcurrency(int calls) {
            searchConcurrency = within("the search concurrency", calls, 1, 10_000);
            return this;
        }

        /** False for an account whose own limit is too low to reserve from. That limit is then the cap. */
        public Builder reserveConcurrency(boolean reserve) {
            reserveConcurrency = reserve;
            return this;
        }

        public Builder logDays(int days) {
            RetentionDays retention = RETENTIONS.get(days);
            require(retention != null, "logs can be kept for one of " + RETENTIONS.keySet() + " days, not " + days);
            logRetention = requireNonNull(retention);
            return this;
        }

        /** Gets a message when an alarm goes off. */
        public Builder alarmEmail(String address) {
            require(address.matches("[^@\\s]+@[^@\\s]+"), "alarms need an email address, not \"" + address + "\"");
            alarmEmail = address;
            return this;
        }

        /** Puts CloudFront in front of the gateway. */
        public Builder cdn(boolean on) {
            cdn = on;
            return this;
        }

        /** How long CloudFront keeps the reply to a GET search, and so how late a change may show. 0 keeps none. */
        public Builder cacheSeconds(int seconds) {
            cacheSeconds = within("the cache's seconds", seconds, 0, 3600);
            return this;
        }

        /** The certificate is ACM's, in the stack's region, or with CloudFront in us-east-1. */
        public Builder domain(String name, String certificateArn) {
            require(
                    name.matches("[a-z0-9-]+(\\.[a-z0-9-]+)+"),
                    "the domain must be a host name in lower case, such as search.example.com, not \"" + name + "\"");
            require(
                    Token.isUnresolved(certificateArn)
                            || certificateArn.matches("arn:[^:]+:acm:[^:]+:\\d+:certificate/.+"),
                    "a domain needs the ARN of its certificate in ACM, not \"" + certificateArn + "\"");
            domain = new Domain(name, certificateArn);
            return this;
        }

        public AisleProps build() {
            if (cdn && domain != null && !Token.isUnresolved(domain.certificateArn())) {
                require(
                        domain.certificateArn().contains(":acm:us-east-1:"),
                        "CloudFront takes a certificate from us-east-1 only; request one there");
            }
            return new AisleProps(this);
        }

        private static Path existing(Path zip) {
            require(Files.isRegularFile(zip), zip + " does not exist; run mvn package in the project's root");
            return zip;
        }

        private static int memory(String function, int megabytes) {
            return within("the " + function + " function's memory in MB", megabytes, 512, 10_240);
        }

        private static int within(String what, int value, int least, int most) {
            require(
                    value >= least && value <= most,
                    what + " must be between " + least + " and " + most + ", not " + value);
            return value;
        }

        private static void require(boolean condition, String problem) {
            if (!condition) {
                throw new IllegalArgumentException(problem);
            }
        }
    }
}
