package dev.aisle.builder.feed.format.google;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.BlockStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * The XML parser's input. It limits the size of an item, so that the parser's memory is bounded, and replaces with
 * spaces the control characters that XML forbids and that shop databases are full of.
 */
final class XmlBytes extends BlockStream {
    private static final int MOST_BYTES_HELD = 16 << 20;

    private final String feed;
    private long bytesHeld;
    private long startLine = 1;
    private boolean hasEnded;

    XmlBytes(String feed, InputStream utf8) {
        super(utf8);
        this.feed = feed;
    }

    /** Says that the parser is between items, and holds nothing of what came before. */
    void restartCount(long line) {
        bytesHeld = 0;
        startLine = line;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (bytesHeld > MOST_BYTES_HELD) {
            throw new BadFileException("%s line %d: an element is over the limit of 16 MiB; shorten or remove it"
                    .formatted(feed, startLine));
        }
        int count = in.read(bytes, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (bytes[i] >= 0 && bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\r' && bytes[i] != '\t') {
                bytes[i] = ' ';
            }
        }
        bytesHeld += Math.max(count, 0);
        hasEnded = count < 0;
        return count;
    }

    /** Whether the parser has asked for more than there is. */
    boolean hasEnded() {
        return hasEnded;
    }
}
