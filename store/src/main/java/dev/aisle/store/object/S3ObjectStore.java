package dev.aisle.store.object;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.awscore.AwsRequestOverrideConfiguration;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.core.sync.RequestBody;
import software.amazon.awssdk.services.s3.S3Client;
import software.amazon.awssdk.services.s3.model.CommonPrefix;
import software.amazon.awssdk.services.s3.model.DeleteObjectRequest;
import software.amazon.awssdk.services.s3.model.GetObjectRequest;
import software.amazon.awssdk.services.s3.model.ListObjectsV2Request;
import software.amazon.awssdk.services.s3.model.NoSuchKeyException;
import software.amazon.awssdk.services.s3.model.PutObjectRequest;
import software.amazon.awssdk.services.s3.model.S3Exception;

/** A prefix of an S3 bucket as a store. Versions are entity tags, and conditions are S3's own. */
record S3ObjectStore(S3Location root, S3Connection connection) implements ObjectStore {
    /** Short timeouts for small reads: a function is billed while it waits, and a restore has only ten seconds. */
    private static final AwsRequestOverrideConfiguration QUICK = within(Duration.ofSeconds(2), Duration.ofSeconds(3));

    private static final AwsRequestOverrideConfiguration PATIENT =
            within(Duration.ofSeconds(10), Duration.ofSeconds(25));
    private static final int CONTENDED_WRITE_ATTEMPTS = 5;

    /** Declared as the interface, so that verifying a caller does not load this class and the SDK with it. */
    static ObjectStore open(S3Location root, Map<String, String> environment) {
        return new S3ObjectStore(root, new S3Connection(environment));
    }

    @Override
    public String location() {
        return root.toString();
    }

    @Override
    public Optional<StoredObject> read(ObjectKey key) throws IOException {
        return attempt("read", key, s3 -> {
            try {
                var object = s3.getObjectAsBytes(
                        get(key).overrideConfiguration(QUICK).build());
                return Optional.of(new StoredObject(
                        object.asByteArrayUnsafe(),
                        new Version(object.response().eTag())));
            } catch (NoSuchKeyException absent) {
                return Optional.empty();
            }
        });
    }

    @Override
    public WriteResult create(ObjectKey key, byte[] content) throws IOException {
        return writeIf(key, put(key).ifNoneMatch("*"), content);
    }

    @Override
    public WriteResult replace(ObjectKey key, Version expected, byte[] content) throws IOException {
        return writeIf(key, put(key).ifMatch(expected.tag()), content);
    }

    @Override
    public void upload(ObjectKey key, Path file) throws IOException {
        attempt("write", key, s3 -> s3.putObject(put(key).build(), RequestBody.fromFile(file)));
    }

    @Override
    public ObjectStream open(ObjectKey key) throws IOException {
        return stream(key, get(key));
    }

    @Override
    public ObjectStream open(ObjectKey key, long offset, long length) throws IOException {
        ObjectStream.checkRange(offset, length);
        return stream(key, get(key).range("bytes=" + offset + "-" + (offset + length - 1)));
    }

    @Override
    public ObjectPage list(ObjectKey folder, @Nullable ObjectKey after) throws IOException {
        var request = listing(folder)
                .overrideConfiguration(PATIENT)
                .maxKeys(PAGE_SIZE)
                .startAfter(after == null ? null : root.pathOf(after))
                .build();
        return attempt("list", folder, s3 -> {
            var items = new ArrayList<ObjectPage.Item>();
            for (var page : s3.listObjectsV2Paginator(request)) {
                for (var object : page.contents()) {
                    String key = object.key().substring(root.prefix().length());
                    // The console's folder markers, for one, are not keys.
                    if (ObjectKey.isValid(key)) {
                        items.add(new ObjectPage.Item(new ObjectKey(key), object.size(), object.lastModified()));
                    }
                }
                if (page.isTruncated() && !items.isEmpty()) {
                    return new ObjectPage(items, items.getLast().key());
                }
            }
            return new ObjectPage(items, null);
        });
    }

    @Override
    public List<String> folders(ObjectKey folder) throws IOException {
        var request =
                listing(folder).overrideConfiguration(QUICK).delimiter("/").build();
        int start = request.prefix().length();
        return attempt(
                "list",
                folder,
                s3 -> s3.listObjectsV2Paginator(request).commonPrefixes().stream()
                        .map(CommonPrefix::prefix)
                        .map(prefix -> prefix.substring(start, prefix.length() - 1))
                        .filter(ObjectKey::isValid)
                        .sorted()
                        .toList());
    }

    @Override
    public void delete(ObjectKey key) throws IOException {
        var request = DeleteObjectRequest.builder().bucket(root.bucket()).key(root.pathOf(key));
        attempt(
                "delete",
                key,
                s3 -> s3.deleteObject(request.overrideConfiguration(PATIENT).build()));
    }

    @Override
    public Optional<Path> localFile(ObjectKey key) {
        return Optional.empty();
    }

    @Override
    public void reconnect() {
        connection.client.close();
    }

    @Override
    public void close() {
        connection.client.close();
    }

    private WriteResult writeIf(ObjectKey key, PutObjectRequest.Builder conditional, byte[] content)
            throws IOException {
        var request = conditional.overrideConfiguration(PATIENT).build();
        return attempt("write", key, s3 -> {
            for (int attempt = 1; ; attempt++) {
                try {
                    return new WriteResult.Written(new Version(s3.putObject(request, RequestBody.fromBytes(content))
                            .eTag()));
                } catch (S3Exception e) {
                    if (e.statusCode() == 412 || S3Failures.codeOf(e).equals("NoSuchKey")) {
                        return new WriteResult.Conflict();
                    }
                    // A 409 says that another write was under way, not that it won.
                    if (e.statusCode() != 409 || attempt == CONTENDED_WRITE_ATTEMPTS) {
                        throw e;
                    }
                }
            }
        });
    }

    private ObjectStream stream(ObjectKey key, GetObjectRequest.Builder request) throws IOException {
        String name = root + "/" + key;
        return attempt("read", key, s3 -> {
            try {
                var body = s3.getObject(request.build());
                return new ObjectStream(body, name, body.response().contentLength(), body::abort);
            } catch (NoSuchKeyException absent) {
                throw new MissingObjectException(location(), key);
            } catch (S3Exception e) {
                if (e.statusCode() == 416) { // The range starts past the end.
                    return new ObjectStream(InputStream.nullInputStream(), name, 0);
                }
                throw e;
            }
        });
    }

    private GetObjectRequest.Builder get(ObjectKey key) {
        return GetObjectRequest.builder().bucket(root.bucket()).key(root.pathOf(key));
    }

    private PutObjectRequest.Builder put(ObjectKey key) {
        return PutObjectRequest.builder().bucket(root.bucket()).key(root.pathOf(key));
    }

    private ListObjectsV2Request.Builder listing(ObjectKey folder) {
        return ListObjectsV2Request.builder().bucket(root.bucket()).prefix(root.pathOf(folder) + "/");
    }

    private <T> T attempt(String verb, ObjectKey key, Call<T> call) throws IOException {
        String failed = "cannot " + verb + " " + key + " in " + root + ": ";
        try {
            return call.on(connection.client.get());
        } catch (SdkException e) {
            throw new IOException(failed + S3Failures.explain(e, connection.server()), e);
        } catch (UncheckedIOException e) {
            throw new IOException(failed + e.getMessage() + "; check that the file is there and readable", e);
        }
    }

    private static AwsRequestOverrideConfiguration within(Duration anAttempt, Duration inAll) {
        return AwsRequestOverrideConfiguration.builder()
                .apiCallAttemptTimeout(anAttempt)
                .apiCallTimeout(inAll)
                .build();
    }

    private interface Call<T> {
        T on(S3Client s3) throws IOException;
    }
}
