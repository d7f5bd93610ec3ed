package dev.aisle.functions.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.store.object.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;

/** A reply that is the same for everyone. It is compressed once, since an HTTP API compresses nothing. Immutable. */
public final class StaticReply {
    private static final Pattern REFUSED = Pattern.compile("\\s*q=0(\\.0*)?\\s*", Pattern.CASE_INSENSITIVE);

    private final String tag;
    private final Response plain;
    private final Response gzipped;
    private final Response unchanged;

    public StaticReply(Response reply) throws IOException {
        byte[] content = reply.body().getBytes(UTF_8);
        var packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(content);
        }
        tag = '"' + Sha256.hex(content).substring(0, 32) + '"';
        // The tag is weak because both encodings have it.
        plain = reply.withHeader("etag", "W/" + tag).withHeader("vary", "accept-encoding");
        String base64 = Base64.getEncoder().encodeToString(packed.toByteArray());
        gzipped = new Response(plain.status(), plain.headers(), base64, null)
                .withHeader(Response.CONTENT_ENCODING, "gzip");
        unchanged = new Response(304, plain.headers(), "", null);
    }

    /** Answers by the request's {@code If-None-Match} and {@code Accept-Encoding}. */
    public Response answer(Request request) {
        String held = request.header("if-none-match");
        if (held.contains(tag) || held.equals("*")) {
            return unchanged;
        }
        return acceptsGzip(request.header("accept-encoding")) ? gzipped : plain;
    }

    /** What the header says of gzip by name goes before what it says of {@code *}. */
    private static boolean acceptsGzip(String header) {
        boolean acceptsAny = false;
        for (String entry : header.split(",", -1)) {
            String[] parts = entry.split(";", 2);
            String coding = parts[0].strip();
            boolean accepted = parts.length == 1 || !REFUSED.matcher(parts[1]).matches();
            if (coding.equalsIgnoreCase("gzip")) {
                return accepted;
            }
            acceptsAny |= accepted && coding.equals("*");
        }
        return acceptsAny;
    }
}
