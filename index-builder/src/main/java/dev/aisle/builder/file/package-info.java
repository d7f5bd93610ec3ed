/**
 * Undoes how a file was saved, whatever it holds. {@link dev.aisle.builder.file.UnpackedFiles} is the way in.
 *
 * <p>Packing comes off first, layer by layer, each layer being {@code Bytes} that can be read again. {@code SavedText}
 * turns what is left into UTF-8, and {@code CsvTable} or {@code XlsxTable} finds the table in it.
 *
 * <p>The streams throw unchecked exceptions, so that no parser can swallow one or pass it off as its own: a {@code
 * BadFileException} if the content is at fault, and an {@code UncheckedIOException} if the source or the disk is.
 */
package dev.aisle.builder.file;
