package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A text file as UTF-8, without its byte-order marks and XML declaration. Thread-safe. */
final class DecodedText implements UnpackedFile.Content {
    private static final int START_BYTES = 64 << 10;

    /** Blanks, byte-order marks (also one that was taken for text and encoded again), and an XML declaration. */
    private static final Pattern PRELUDE = Pattern.compile("[\\s\uFEFFï»¿]*(?:\uFEFF|ï»¿|<\\?xml\\s[^>]*>)");

    private static final Pattern DECLARED = Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");

    private final ByteSource bytes;
    private final int offset;
    private final EncodingDetector encoding;
    private final int preludeBytes;
    private final int preludeLines;
    private final boolean linesEndInCr;
    private final UnpackedFile.Kind kind;

    DecodedText(String name, ByteSource bytes, FileOptions options) throws IOException {
        this.bytes = bytes;
        byte[] raw = start(bytes.open(ByteSource.Pass.REPEATABLE));
        UnicodeEncoding unicode = UnicodeEncoding.of(raw);
        offset = unicode == null ? 0 : unicode.offset();
        encoding = new EncodingDetector(unicode == null ? null : unicode.charset(), codePage(raw, options.encoding()));

        String text = new String(start(decoded(ByteSource.Pass.REPEATABLE)), UTF_8);
        Matcher match = PRELUDE.matcher(text);
        String prelude = match.lookingAt() ? match.group() : "";
        preludeBytes = prelude.getBytes(UTF_8).length;
        preludeLines = (int) (new String(raw, 0, offset, UTF_8) + prelude + ".")
                        .lines()
                        .count()
                - 1;
        linesEndInCr = text.contains("\r") && !text.stripTrailing().contains("\n");
        kind = ContentSniffer.of(text.substring(prelude.length()), what -> options.unexpected(name, what));
    }

    UnpackedFile.Kind kind() {
        return kind;
    }

    EncodingDetector encoding() {
        return encoding;
    }

    /** The caller closes the stream. */
    InputStream open(ByteSource.Pass pass) throws IOException {
        InputStream text = decoded(pass);
        text.skipNBytes(preludeBytes);
        if (preludeLines > 0) {
            text = new SequenceInputStream(
                    new ByteArrayInputStream("\n".repeat(preludeLines).getBytes(UTF_8)), text);
        }
        return linesEndInCr && kind == UnpackedFile.Kind.JSON ? new LineFeeds(text) : text;
    }

    private InputStream decoded(ByteSource.Pass pass) throws IOException {
        InputStream in = bytes.open(pass);
        in.skipNBytes(offset);
        return new DecodingStream(in, encoding);
    }

    private static byte[] start(InputStream in) throws IOException {
        try (in) {
            return in.readNBytes(START_BYTES);
        }
    }

    /**
     * The code page that is given, or that the XML declares. A declared UTF is ignored: editors often leave a wrong
     * one.
     */
    private static @Nullable Charset codePage(byte[] start, @Nullable Charset given) {
        Matcher declared = DECLARED.matcher(new String(start, ISO_8859_1));
        Charset charset = given != null
                ? CodePages.named(given.name())
                : declared.lookingAt() ? CodePages.named(declared.group(1)) : null;
        return charset == null || charset.name().contains("UTF") ? null : charset;
    }

    /** Turns each CR into LF. */
    private static final class LineFeeds extends BlockStream {

        LineFeeds(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                if (buffer[i] == '\r') {
                    buffer[i] = '\n';
                }
            }
            return count;
        }
    }
}
