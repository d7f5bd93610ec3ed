package dev.aisle.functions.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.StaticReply;
import dev.aisle.store.object.Sha256;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives a file of the pages its type and its security headers. */
final class Asset {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "json", "application/json",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml");
    private static final Pattern INLINE_STYLE = Pattern.compile("<style>(.*?)</style>", Pattern.DOTALL);

    private Asset() {}

    /** All of the pages' files are text. */
    static StaticReply of(String name, byte[] content, String caching) throws IOException {
        String text = new String(content, UTF_8);
        var headers = new HashMap<String, String>();
        String extension = name.substring(name.lastIndexOf('.') + 1);
        headers.put("content-type", TYPES.getOrDefault(extension, "text/plain; charset=utf-8"));
        headers.put("cache-control", caching);
        headers.put("x-content-type-options", "nosniff");
        headers.put("access-control-allow-origin", "*");
        if (name.endsWith(".html")) {
            headers.put("content-security-policy", policy(text));
            headers.put("referrer-policy", "no-referrer"); // A page's address may hold a key and a query.
        }
        return new StaticReply(new Response(200, headers, text, null));
    }

    /** Pictures come from wherever a feed says. Nothing else comes from another site, and no text can become markup. */
    private static String policy(String page) {
        return "default-src 'none'; script-src 'self'; style-src 'self'" + styleHashes(page)
                + "; img-src 'self' https: http:;"
                + " connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none';"
                + " require-trusted-types-for 'script'";
    }

    private static String styleHashes(String page) {
        return INLINE_STYLE
                .matcher(page)
                .results()
                .map(style -> Sha256.digest().digest(style.group(1).getBytes(UTF_8)))
                .map(digest -> " 'sha256-" + Base64.getEncoder().encodeToString(digest) + "'")
                .collect(Collectors.joining());
    }
}
