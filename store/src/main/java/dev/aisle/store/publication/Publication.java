package dev.aisle.store.publication;

import java.util.Optional;
import java.util.stream.Stream;

/** A manifest, and the pointer that named it. */
public record Publication(Pointer pointer, Manifest manifest) {
    public long number() {
        return manifest.number();
    }

    public Contents contents() {
        return manifest.contents();
    }

    /** Whether it stands for a deleted index. */
    public boolean isTombstone() {
        return manifest.isTombstone();
    }

    public ManifestId id() {
        return pointer.manifest();
    }

    /** This publication or an earlier one, if it is still kept. */
    public Optional<ManifestId> kept(long number) {
        return kept().filter(id -> id.number() == number).findFirst();
    }

    /** This publication and the earlier ones that are still kept, newest first. */
    public Stream<ManifestId> kept() {
        return Stream.concat(Stream.of(id()), manifest.history().stream().map(PastPublication::id));
    }
}
