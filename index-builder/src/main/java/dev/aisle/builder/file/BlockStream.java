package dev.aisle.builder.file;

import java.io.IOException;
import java.io.InputStream;

/** A stream over another one, whose subclasses implement only the reading of a block. */
public abstract class BlockStream extends InputStream {
    protected final InputStream in;

    protected BlockStream(InputStream in) {
        this.in = in;
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public abstract int read(byte[] buffer, int offset, int length) throws IOException;

    /** Always 1. Some JDKs stop after one gzip member if no bytes are available, as happens with a slow source. */
    @Override
    public final int available() {
        return 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
