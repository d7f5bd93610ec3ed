package dev.aisle.builder.source;

import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.source.connector.ShopClient;
import dev.aisle.builder.source.connector.ShopRequest;
import dev.aisle.store.source.WebAddress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A feed that was fetched once from an address, whole, into a file that its caller deletes. */
public record DownloadedFeed(String name, Path regularFile) implements FileSource {
    public static DownloadedFeed fetch(WebAddress address, ShopClient client, Path file) throws IOException {
        client.download(ShopRequest.get(address.uri()).withBasicAuthentication(address.credentials()), file)
                .requireSuccess();
        String name = WebAddress.withoutQuery(address.uri());
        ErrorReplies.refuse(name, file, SecretMask.of(address));
        return new DownloadedFeed(name, file);
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(regularFile);
    }

    @Override
    public long size() throws IOException {
        return Files.size(regularFile);
    }
}
