package dev.aisle.store.publication;

import dev.aisle.store.object.ObjectKey;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keys of an index's objects. Numbers are padded, so that objects list in order. */
public final class StoreLayout {
    /** How the key of every entry of a change log ends, for the bucket's notifications. */
    public static final String CHANGE_SUFFIX = ".change.json";

    /** Outside the indexes' folders, since only the puller may read all of it. */
    public static final ObjectKey SOURCES = new ObjectKey("sources");

    static final ObjectKey INDEXES = new ObjectKey("indexes");

    private static final Pattern NUMBERED = Pattern.compile("(\\d{10,18})[-.].*");

    private StoreLayout() {}

    /** The index's own folder. */
    public static ObjectKey folder(IndexName index) {
        return INDEXES.resolve(index.value());
    }

    /** An object in that folder. */
    public static ObjectKey of(IndexName index, String name) {
        return INDEXES.resolve(index + "/" + name);
    }

    /** The folder of all the sources of an index. */
    public static ObjectKey sources(IndexName index) {
        return SOURCES.resolve(index.value());
    }

    public static ObjectKey change(IndexName index, long number) {
        return changes(index).resolve(padded(number) + CHANGE_SUFFIX);
    }

    /** The index in whose folder a key lies. */
    public static Optional<IndexName> indexOf(ObjectKey key) {
        String[] names = key.value().split("/", 3);
        return names.length == 3 && names[0].equals(INDEXES.value()) && IndexName.isValid(names[1])
                ? Optional.of(new IndexName(names[1]))
                : Optional.empty();
    }

    /** The number of a manifest or a change. A key that has none counts as later than all. */
    public static long numberOf(ObjectKey key) {
        Matcher name = NUMBERED.matcher(key.value().substring(key.value().lastIndexOf('/') + 1));
        return name.matches() ? Long.parseLong(name.group(1)) : Long.MAX_VALUE;
    }

    public static ObjectKey changes(IndexName index) {
        return of(index, "changes");
    }

    public static ObjectKey pointer(IndexName index) {
        return of(index, "current.json");
    }

    public static ObjectKey manifests(IndexName index) {
        return of(index, "manifests");
    }

    /** The key holds the digest, so builders that race for one number write to different keys. */
    public static ObjectKey manifest(IndexName index, ManifestId id) {
        return manifests(index).resolve(padded(id.number()) + "-" + id.sha256() + ".json");
    }

    public static ObjectKey files(IndexName index) {
        return of(index, "files");
    }

    public static ObjectKey file(IndexName index, PublishedFile file) {
        return files(index).resolve(file.sha256() + "." + file.claim());
    }

    static Optional<UploadClaim> claimOf(ObjectKey file) {
        return UploadClaim.parse(file.value().substring(file.value().lastIndexOf('.') + 1));
    }

    private static String padded(long number) {
        String digits = Long.toString(number);
        return "0".repeat(Math.max(0, 10 - digits.length())) + digits;
    }
}
