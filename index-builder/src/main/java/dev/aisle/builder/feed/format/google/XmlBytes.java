package dev.aisle.builder.feed.format.google;

import dev.aisle.builder.file.BadFileException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Stands before the XML parser. It bounds what the parser can be made to hold, and blanks the control characters that
 * XML forbids and that shop databases are full of.
 */
final class XmlBytes extends FilterInputStream {
    private static final int MOST_BYTES_A_STRETCH = 16 << 20;

    private final String feed;
    private long stretch;
    private long stretchLine = 1;
    private boolean hasEnded;

    XmlBytes(String feed, InputStream utf8) {
        super(utf8);
        this.feed = feed;
    }

    /** Says that the parser is between items, and holds nothing of what came before. */
    void beginStretch(long line) {
        stretch = 0;
        stretchLine = line;
    }

    @Override
    public int read() throws IOException {
        var one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (stretch > MOST_BYTES_A_STRETCH) {
            throw new BadFileException("%s line %d: an element is over the limit of 16 MiB; shorten or remove it"
                    .formatted(feed, stretchLine));
        }
        int count = in.read(bytes, offset, length);
        for (int i = offset; i < offset + count; i++) {
            if (bytes[i] >= 0 && bytes[i] < ' ' && bytes[i] != '\n' && bytes[i] != '\r' && bytes[i] != '\t') {
                bytes[i] = ' ';
            }
        }
        stretch += Math.max(count, 0);
        hasEnded = count < 0;
        return count;
    }

    /** Whether the parser has asked for more than there is. */
    boolean hasEnded() {
        return hasEnded;
    }
}
