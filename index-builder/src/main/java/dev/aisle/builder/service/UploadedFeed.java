package dev.aisle.builder.service;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.FileSource;
import dev.aisle.store.object.MissingObjectException;
import dev.aisle.store.pending.FeedUpload;
import java.io.IOException;
import java.io.InputStream;

/** The parts of an upload, one after the other. */
record UploadedFeed(FeedUpload upload, FeedUpload.Order order) implements FileSource {
    @Override
    public String name() {
        return order.name();
    }

    @Override
    public long size() {
        return order.size();
    }

    @Override
    public InputStream open() {
        return new InputStream() {
            private InputStream part = InputStream.nullInputStream();
            private int opened;

            @Override
            public int read() throws IOException {
                var one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = part.read(bytes, offset, length);
                while (count < 0 && opened < order.parts()) {
                    part.close();
                    part = openPart(++opened);
                    count = part.read(bytes, offset, length);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                part.close();
            }
        };
    }

    private InputStream openPart(int number) throws IOException {
        try {
            return upload.store().open(upload.part(number));
        } catch (MissingObjectException e) {
            throw new BadFileException("part " + number + " of " + name() + " is gone; upload the file again", e);
        }
    }
}
