package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.jspecify.annotations.Nullable;

/** Text in any encoding, as valid UTF-8. ASCII and UTF-8 are only checked, and passed on as they are. */
final class DecodingStream extends BlockStream {
    private static final int BLOCK_BYTES = 128 << 10;

    /** Bytes held back before the first one past ASCII, so that the detector sees the whole word around it. */
    private static final int CONTEXT_BYTES = 64;

    private final EncodingDetector encoding;
    private final ByteBuffer raw = ByteBuffer.allocate(BLOCK_BYTES).flip();
    private ByteBuffer ready = ByteBuffer.allocate(0);
    private @Nullable CharsetDecoder decoder;
    private boolean ended;

    DecodingStream(InputStream in, EncodingDetector encoding) {
        super(in);
        this.encoding = encoding;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        while (!ready.hasRemaining()) {
            fill();
            if (!raw.hasRemaining()) {
                return -1;
            }
            ready = convert();
        }
        int count = Math.min(length, ready.remaining());
        ready.get(buffer, offset, count);
        return count;
    }

    private void fill() throws IOException {
        raw.compact();
        int count = ended ? 0 : in.readNBytes(raw.array(), raw.position(), raw.remaining());
        ended = count < raw.remaining();
        raw.position(raw.position() + count).flip();
    }

    private ByteBuffer convert() {
        Charset charset = encoding.settled();
        if (charset == null) {
            int ascii = Utf8.asciiEnd(raw.array(), 0, raw.limit());
            if (ascii == raw.limit()) {
                return take(ascii);
            }
            if (ascii > CONTEXT_BYTES) {
                return take(ascii - CONTEXT_BYTES);
            }
            charset = encoding.settle(raw.array(), raw.limit());
        }
        return charset.equals(UTF_8) ? check() : decode(charset);
    }

    private ByteBuffer take(int length) {
        raw.position(length);
        return raw.slice(0, length);
    }

    private ByteBuffer check() {
        byte[] bytes = raw.array();
        int end = raw.limit();
        int judged = ended ? end : end - Utf8.LONGEST_SEQUENCE; // The next block may complete a character.
        int valid = Utf8.validEnd(bytes, 0, end);
        if (valid >= judged) {
            return take(valid);
        }
        var repaired = new ByteArrayOutputStream(end);
        repaired.write(bytes, 0, valid);
        while (valid < judged) {
            repaired.writeBytes(encoding.repair(bytes, valid, end));
            int next = valid + 1;
            valid = Utf8.validEnd(bytes, next, end);
            repaired.write(bytes, next, valid - next);
        }
        raw.position(valid);
        return ByteBuffer.wrap(repaired.toByteArray());
    }

    private ByteBuffer decode(Charset charset) {
        if (decoder == null) {
            decoder = charset.newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
        }
        var chars = CharBuffer.allocate(raw.remaining() + 1);
        if (decoder.decode(raw, chars, false).isUnderflow() && ended) {
            raw.position(raw.limit()); // Half a character, such as a plain line end added to UTF-16.
        }
        return ByteBuffer.wrap(chars.flip().toString().getBytes(UTF_8));
    }
}
