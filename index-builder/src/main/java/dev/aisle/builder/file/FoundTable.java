package dev.aisle.builder.file;

import java.util.Optional;

/** A table that can say where it was found. */
interface FoundTable extends DataTable {
    String layout();

    /** What its owner should check, to follow the file's name in a sentence. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
