package dev.aisle.store.publication;

import java.util.List;

/**
 * Files that are in the store, ready to be published.
 *
 * @param uploadedBytes how much of them had to be sent
 */
public record UploadedFiles(List<PublishedFile> files, long uploadedBytes) {
    public UploadedFiles {
        files = List.copyOf(files);
    }
}
