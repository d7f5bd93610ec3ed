package dev.aisle.infra.construct;

import java.util.List;
import software.amazon.awscdk.Annotations;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.services.apigatewayv2.HttpApi;
import software.amazon.awscdk.services.lambda.IAlias;
import software.amazon.awscdk.services.lambda.IFunction;
import software.amazon.awscdk.services.s3.BlockPublicAccess;
import software.amazon.awscdk.services.s3.Bucket;
import software.amazon.awscdk.services.s3.BucketEncryption;
import software.amazon.awscdk.services.s3.IBucket;
import software.amazon.awscdk.services.s3.LifecycleRule;
import software.amazon.awscdk.services.sns.ITopic;
import software.amazon.awscdk.services.sns.Topic;
import software.constructs.Construct;

/** One installation of Aisle: the bucket, the builder, the pull function, and the search and write functions behind an HTTP API. */
public final class Aisle extends Construct {
    private final Bucket bucket;
    private final Functions functions;
    private final Gateway gateway;
    private final Entrance entrance;
    private final Topic alarms;

    public Aisle(Construct scope, String id, AisleProps props) {
        super(scope, id);
        // Not versioned, so that a source's credentials are gone once they are removed.
        bucket = Bucket.Builder.create(this, "Store")
                .blockPublicAccess(BlockPublicAccess.BLOCK_ALL)
                .encryption(BucketEncryption.S3_MANAGED)
                .enforceSsl(true)
                // Only a first deployment that fails takes it away again.
                .removalPolicy(RemovalPolicy.RETAIN_ON_UPDATE_OR_DELETE)
                .lifecycleRules(List.of(LifecycleRule.builder()
                        .abortIncompleteMultipartUploadAfter(Duration.days(1))
                        .build()))
                .build();
        Nag.accept(
                bucket,
                "S1",
                "Each function reads a pointer every few seconds, and would fill an access log with that");

        props.capacity.warning().ifPresent(text -> Annotations.of(this).addWarningV2("aisle:rate", text));
        functions = new Functions(this, props, store());
        new StoreAccess(bucket, functions.builder).grantBuilding();
        new StoreAccess(bucket, functions.pull).grantPulling();
        new StoreAccess(bucket, functions.search).grantSearching();
        new StoreAccess(bucket, functions.write).grantWriting();
        SnapshotAccess.grant(functions.builder, List.of(functions.searchAlias, functions.writeAlias));
        var triggers = new Triggers(this, props, bucket, functions);
        functions.acceptWildcards();

        gateway = new Gateway(this, props, functions.searchAlias, functions.writeAlias);
        entrance = Entrance.of(this, props, gateway);

        var metrics = new StackMetrics(this, functions, gateway.api, triggers);
        var watch = new Alarms(this, props, metrics);
        alarms = watch.topic;
        Dashboards.add(this, metrics, watch.all);
        triggers.startBuilderLast();
    }

    /** Where the routes are, without a trailing slash: the domain, or else CloudFront, or else the gateway. */
    public String address() {
        return entrance.address();
    }

    /** The host name that the domain's CNAME record must name. */
    public String dnsTarget() {
        return entrance.dnsTarget();
    }

    /** The value for {@code --store}. */
    public String store() {
        return "s3://" + bucket.getBucketName();
    }

    public IBucket bucket() {
        return bucket;
    }

    public HttpApi api() {
        return gateway.api;
    }

    public IFunction builderFunction() {
        return functions.builder;
    }

    public IAlias searchAlias() {
        return functions.searchAlias;
    }

    public IAlias writeAlias() {
        return functions.writeAlias;
    }

    /** Gets a message when an alarm goes off. */
    public ITopic alarmTopic() {
        return alarms;
    }
}
