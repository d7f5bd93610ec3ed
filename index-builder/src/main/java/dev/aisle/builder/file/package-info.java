/**
 * Turns a stored file into text or a table, and knows nothing of products. {@link dev.aisle.builder.file.UnpackedFiles}
 * is the entry point.
 *
 * <p>Gzip and zip come off first, layer by layer; each layer is a {@code ByteSource} that can be read again.
 * {@code DecodedText} converts the result to UTF-8, and {@code CsvTable} or {@code XlsxTable} finds the table in it.
 *
 * <p>The streams throw unchecked exceptions, so that no parser can swallow one or report it as a syntax error: a
 * {@code BadFileException} if the content is at fault, and an {@code UncheckedIOException} if the source or the disk
 * is.
 */
package dev.aisle.builder.file;
