package dev.aisle.infra.construct;

import java.util.List;
import java.util.stream.Stream;
import software.amazon.awscdk.services.iam.Effect;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.lambda.IFunction;
import software.amazon.awscdk.services.s3.IBucket;

/**
 * What each function may do in the bucket. In these patterns a star matches slashes too, and none of them can be met by
 * giving an index a chosen name.
 */
record StoreAccess(IBucket bucket, IFunction function) {
    static final String FEEDS = "feeds/";
    static final String INDEXES = "indexes/";
    static final String CHANGE_SUFFIX = ".change.json";

    static final String UPLOADS = "uploads/";
    static final String ORDER_SUFFIX = ".upload.json";

    private static final String POINTERS = INDEXES + "*/current.json";
    private static final String MANIFESTS = INDEXES + "*/manifests/*";
    private static final String FILES = INDEXES + "*/files/*";
    private static final String CHANGES = INDEXES + "*/changes/*";
    private static final String DRAFTS = INDEXES + "*/draft.json";
    private static final String INBOXES = INDEXES + "*/inbox/*";
    private static final String PEOPLE = "people/*";
    private static final String KEYS = "keys.json";
    private static final String MAPPINGS = "mappings.json";
    private static final String AUTH = "auth/*";
    private static final String INSTALLATION = "installation.json";
    private static final String SNAPSHOTS = "snapshots.json";

    /** It can write no feed, change or order of an upload, so it cannot make work for itself. */
    void grantBuilding() {
        allowListing();
        allow("s3:GetObject", FEEDS + "*", INDEXES + "*", PEOPLE, INSTALLATION, SNAPSHOTS);
        allow("s3:PutObject", INDEXES + "*", INSTALLATION, SNAPSHOTS);
        allow("s3:GetObject", UPLOADS + "*");
        allow("s3:PutObject", UPLOADS + "*/status.json");
        allow("s3:DeleteObject", UPLOADS + "*");
        deny("s3:PutObject", "*" + CHANGE_SUFFIX, DRAFTS);
        allow("s3:DeleteObject", INDEXES + "*", PEOPLE);
        // A deleted index loses all but its pointer, which keeps late builds and writes from bringing it back.
        deny("s3:DeleteObject", POINTERS);
    }

    /** Only what is published: no feed, draft or pending change, and nothing that could sign an access token. */
    void grantSearching() {
        allowListing();
        allow("s3:GetObject", POINTERS, MANIFESTS, FILES, KEYS, MAPPINGS);
    }

    /** It asks for publications and for the deletion of an index through the log, and can carry out neither. */
    void grantWriting() {
        allowListing();
        allow("s3:GetObject", UPLOADS + "*");
        allow("s3:PutObject", UPLOADS + "*.part", UPLOADS + "*" + ORDER_SUFFIX);
        allow("s3:GetObject", INDEXES + "*", KEYS, MAPPINGS, AUTH);
        allow("s3:PutObject", CHANGES, DRAFTS, INBOXES, PEOPLE, KEYS, MAPPINGS, AUTH);
    }

    /** Without this, S3 answers 403 for a missing key, and an index not yet built looks like a denied one. */
    private void allowListing() {
        add(Effect.ALLOW, "s3:ListBucket", List.of(bucket.getBucketArn()));
    }

    private void allow(String action, String... patterns) {
        add(Effect.ALLOW, action, Stream.of(patterns).map(bucket::arnForObjects).toList());
    }

    private void deny(String action, String... patterns) {
        add(Effect.DENY, action, Stream.of(patterns).map(bucket::arnForObjects).toList());
    }

    private void add(Effect effect, String action, List<String> resources) {
        function.addToRolePolicy(PolicyStatement.Builder.create()
                .effect(effect)
                .actions(List.of(action))
                .resources(resources)
                .build());
    }
}
