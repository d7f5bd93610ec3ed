package dev.aisle.builder.backfill;

import java.util.List;

/**
 * How a file of interactions was read. Its texts may quote the file.
 *
 * @param notes the file's format and encoding, and which columns were used
 * @param warnings the first bad rows, and what was assumed
 */
public record BackfillReport(long interactions, long skipped, List<String> notes, List<String> warnings) {}
