package dev.aisle.store.object;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists a directory as S3 lists a prefix, while files in it come and go. */
record FolderListing(Path directory, ObjectKey folder) {

    ObjectPage page(@Nullable ObjectKey after) throws IOException {
        var first = new TreeMap<ObjectKey, ObjectPage.Item>();
        walk(directory, item -> {
            if (after == null || item.key().compareTo(after) > 0) {
                first.put(item.key(), item);
            }
            if (first.size() > ObjectStore.PAGE_SIZE + 1) {
                first.pollLastEntry();
            }
            return FileVisitResult.CONTINUE;
        });
        boolean more = first.size() > ObjectStore.PAGE_SIZE;
        if (more) {
            first.pollLastEntry();
        }
        return new ObjectPage(List.copyOf(first.values()), more ? first.lastKey() : null);
    }

    List<String> folders() throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        var names = new TreeSet<String>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(directory, Files::isDirectory)) {
            for (Path child : children) {
                walk(child, _ -> {
                    names.add(child.getFileName().toString());
                    return FileVisitResult.TERMINATE;
                });
            }
        }
        return List.copyOf(names);
    }

    private void walk(Path start, Function<ObjectPage.Item, FileVisitResult> visitor) throws IOException {
        if (!Files.isDirectory(start)) {
            return;
        }
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                String relative = directory.relativize(file).toString();
                String key =
                        folder + "/" + relative.replace(file.getFileSystem().getSeparator(), "/");
                if (ObjectKey.isValid(key)) {
                    return visitor.apply(new ObjectPage.Item(
                            new ObjectKey(key),
                            attributes.size(),
                            attributes.lastModifiedTime().toInstant()));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof NoSuchFileException) {
                    return FileVisitResult.CONTINUE; // Deleted since its directory was read.
                }
                throw failure;
            }
        });
    }
}
