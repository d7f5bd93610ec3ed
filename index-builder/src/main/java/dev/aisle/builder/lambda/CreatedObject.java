package dev.aisle.builder.lambda;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.service.BuildJob;
import dev.aisle.store.object.ObjectKey;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.pending.FeedUpload;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.FeedEvent;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.StoreLayout;
import java.net.URLDecoder;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** The new object of a store that one record of an S3 event announces. */
record CreatedObject(ObjectKey key, JsonNode record) {
    private static final String S3 = "s3://";
    private static final String FEEDS = "feeds/";

    /**
     * Empty if the record announces no new object in the store at {@code location}. A folder store stands in for any bucket.
     *
     * @throws IllegalArgumentException if its key is not one that a store can have
     */
    static Optional<CreatedObject> of(JsonNode record, String location) {
        if (!record.path("eventName").asText().startsWith("ObjectCreated:")) {
            return Optional.empty();
        }
        String path = URLDecoder.decode(record.at("/s3/object/key").asText(), UTF_8);
        String root = "";
        if (location.startsWith(S3)) {
            root = location + "/";
            path = S3 + record.at("/s3/bucket/name").asText() + "/" + path;
        }
        // A key that ends in a slash is what the S3 console makes for a new folder.
        return !path.startsWith(root) || path.endsWith("/") || path.isEmpty()
                ? Optional.empty()
                : Optional.of(new CreatedObject(new ObjectKey(path.substring(root.length())), record));
    }

    /**
     * What to do about it, if it is a feed, the order of an upload or an entry of a change log.
     *
     * @throws IllegalArgumentException if it is a feed that cannot be built, with the cause and the remedy
     */
    Optional<BuildJob> job(ObjectStore store, boolean isRetry) {
        if (key.value().startsWith(FEEDS)) {
            return Optional.of(new BuildJob.Feed(feed(store)));
        }
        if (key.value().endsWith(FeedUpload.ORDER_SUFFIX)) {
            return FeedUpload.of(store, key).map(upload -> new BuildJob.Upload(upload, Duration.ZERO));
        }
        return StoreLayout.indexOf(key)
                .filter(_ -> key.value().endsWith(StoreLayout.CHANGE_SUFFIX))
                .map(index -> new BuildJob.Changes(index, StoreLayout.numberOf(key), isRetry));
    }

    private BuildRequest feed(ObjectStore store) {
        String[] names = key.value().substring(FEEDS.length()).split("/", 2);
        if (names.length == 2 && !IndexName.isValid(names[0])) {
            throw new IllegalArgumentException(
                    "the folder under feeds/ names the index, and must be " + IndexName.RULE + "; move the feed");
        }
        JsonNode object = record.at("/s3/object");
        return BuildRequest.of(
                        names.length == 2 ? new IndexName(names[0]) : IndexName.DEFAULT,
                        List.of(FileSource.of(store, key, object.path("size").asLong())))
                .withAuthor(Author.BUCKET)
                .withEvent(new FeedEvent(key.value(), object.path("sequencer").asText(""), time()));
    }

    private Instant time() {
        try {
            return Instant.parse(record.path("eventTime").asText());
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("eventTime must be a time such as 2026-03-02T04:00:00Z", e);
        }
    }
}
