package dev.aisle.builder.feed;

import java.io.IOException;
import java.util.Collection;

/** Hears what a report has no room for, and what is worth knowing of a file that is then refused. */
public interface ReadListener {
    /** No more skipped rows than this are told of one read, which is about what a spreadsheet can show. */
    int MOST_SKIPPED = 1_000_000;

    ReadListener DEAF = new ReadListener() {};

    /** The names of a file's columns or keys, as far as they are known. */
    default void columns(Collection<String> names) {}

    /** Each skipped row of a file, in the file's order, once it has been read to its end. */
    default void skipped(RowProblem row) throws IOException {}
}
