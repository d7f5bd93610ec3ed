package dev.aisle.builder.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.engine.input.Json;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Detects a file's encoding. Unless the start of the file shows it, the decision waits for the first byte past ASCII,
 * and then holds for every pass. Thread-safe.
 */
final class EncodingDetector {
    private static final int EXAMPLE_BYTES = 24;

    private final @Nullable Charset codePage;
    private @Nullable Charset settled;
    private @Nullable String doubt;

    /**
     * @param known what the start of the file proves, if anything
     * @param codePage what text that proves not to be UTF-8 is said to be in
     */
    EncodingDetector(@Nullable Charset known, @Nullable Charset codePage) {
        this.settled = known;
        this.codePage = codePage;
    }

    /** The encoding, or null while it is undecided. */
    synchronized @Nullable Charset settled() {
        return settled;
    }

    /** Decides the encoding from text that begins just before the first byte past ASCII. */
    synchronized Charset settle(byte[] text, int end) {
        if (settled != null) {
            return settled;
        }
        if (Utf8.prevails(text, end)) {
            settled = UTF_8;
        } else if (codePage != null) {
            settled = codePage;
        } else {
            settled = CodePages.guess(text, end);
            doubt =
                    "is not UTF-8, and was read as %s, as in %s; if that looks wrong, save it as UTF-8, or name a feed's code page in the setting \"encoding\""
                            .formatted(settled.name(), example(text, Utf8.asciiEnd(text, 0, end), end, settled));
        }
        return settled;
    }

    /** Reads a byte that is invalid in UTF-8 by the likeliest code page, and returns that character in UTF-8. */
    synchronized byte[] repair(byte[] text, int stray, int end) {
        Charset charset = codePage == null || codePage.equals(UTF_8) ? CodePages.WESTERN : codePage;
        if (doubt == null) {
            doubt = "is UTF-8 but for some bytes, which were read as %s, as in %s; check them"
                    .formatted(charset.name(), example(text, stray, end, charset));
        }
        return new String(text, stray, 1, charset).getBytes(UTF_8);
    }

    synchronized String name() {
        return (settled == null ? UTF_8 : settled).name();
    }

    synchronized Optional<String> doubt() {
        return Optional.ofNullable(doubt);
    }

    private static String example(byte[] text, int at, int end, Charset charset) {
        int from = at;
        while (from > 0 && at - from < EXAMPLE_BYTES && text[from - 1] > '"') {
            from--;
        }
        String around = new String(text, from, Math.min(at + EXAMPLE_BYTES, end) - from, charset);
        return Json.quote(around.lines().findFirst().orElse(""));
    }
}
