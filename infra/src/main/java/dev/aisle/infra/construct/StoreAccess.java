package dev.aisle.infra.construct;

import java.util.List;
import java.util.stream.Stream;
import software.amazon.awscdk.services.iam.Effect;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.lambda.IFunction;
import software.amazon.awscdk.services.s3.IBucket;

/**
 * What each function may do in the bucket. In these patterns a star matches slashes too, and none of them can be met by
 * giving an index or a source a chosen name: a name holds neither a dot nor a slash.
 */
record StoreAccess(IBucket bucket, IFunction function) {
    static final String FEEDS = "feeds/";
    static final String INDEXES = "indexes/";
    static final String CHANGE_SUFFIX = ".change.json";

    static final String UPLOADS = "uploads/";
    static final String ORDER_SUFFIX = ".upload.json";

    static final String SOURCES = "sources/";
    static final String WAKE_SUFFIX = ".pull.json";

    /** Two stars, so that neither an index nor a source that is called "secrets" matches. */
    private static final String CREDENTIALS = SOURCES + "*/*/secrets/*";

    private static final String SOURCE_DEFINITIONS = SOURCES + "*/source.json";
    private static final String SOURCE_STATUSES = SOURCES + "*/status.json";
    private static final String WAKE_UPS = SOURCES + "*" + WAKE_SUFFIX;
    private static final String PULLED_UPLOADS = UPLOADS + "*/pull-*";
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

    /**
     * It talks to the internet, so it gets no key, user or shopper's data. It hands its work to the builder, and can neither
     * change what a source is nor wake itself.
     */
    void grantPulling() {
        allowListing();
        allow("s3:GetObject", SOURCES + "*", PULLED_UPLOADS + ".json", POINTERS, MANIFESTS, CHANGES);
        allow("s3:PutObject", SOURCES + "*", PULLED_UPLOADS + ".part", PULLED_UPLOADS + ORDER_SUFFIX, CHANGES);
        deny("s3:PutObject", SOURCE_DEFINITIONS, CREDENTIALS, WAKE_UPS);
        allow("s3:DeleteObject", SOURCES + "*", PULLED_UPLOADS + ".part");
    }

    /** Only what is published: no feed, draft or pending change, and nothing that could sign an access token. */
    void grantSearching() {
        allowListing();
        allow("s3:GetObject", POINTERS, MANIFESTS, FILES, KEYS, MAPPINGS);
    }

    /**
     * It asks for publications and for the deletion of an index through the log, and can carry out neither. It stores and
     * removes a source's credentials, and cannot read them back.
     */
    void grantWriting() {
        allowListing();
        allow("s3:GetObject", UPLOADS + "*");
        allow("s3:PutObject", UPLOADS + "*.part", UPLOADS + "*" + ORDER_SUFFIX);
        allow("s3:GetObject", INDEXES + "*", KEYS, MAPPINGS, AUTH);
        allow("s3:PutObject", CHANGES, DRAFTS, INBOXES, PEOPLE, KEYS, MAPPINGS, AUTH);
        allow("s3:GetObject", SOURCE_DEFINITIONS, SOURCE_STATUSES);
        allow("s3:PutObject", SOURCE_DEFINITIONS, CREDENTIALS, WAKE_UPS);
        allow("s3:DeleteObject", SOURCES + "*");
        deny("s3:GetObject", CREDENTIALS);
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
