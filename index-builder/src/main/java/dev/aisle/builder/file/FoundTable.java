package dev.aisle.builder.file;

import java.util.Optional;

/** A table that can describe, for the report, where in its file it was found. */
interface FoundTable extends DataTable {
    String layout();

    /** A warning for the file's owner, worded to follow the file's name in a sentence. */
    default Optional<String> doubt() {
        return Optional.empty();
    }
}
