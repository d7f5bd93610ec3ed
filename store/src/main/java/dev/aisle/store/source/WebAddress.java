package dev.aisle.store.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An {@code http} or {@code https} address as a person or a server gave it.
 *
 * @param uri without a user, a password or a fragment
 * @param credentials the {@code username} and {@code password} that stood before the host, if any did
 */
public record WebAddress(URI uri, Map<String, String> credentials) {
    /** What {@link #shown} has in place of a secret. */
    public static final String STARS = "***";

    private static final Pattern PARTS =
            Pattern.compile("(?is)(https?)://(?:([^/?#]*)@)?(\\[[^]]*]|[^/?#:]*)(:\\d{1,5})?([/?][^#]*)?(#.*)?");
    private static final Pattern ILLEGAL = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]|%(?!\\p{XDigit}{2})");
    private static final Pattern PARAMETER = Pattern.compile("(?<=[?&])([^=&]*=)?([^&]+)");
    private static final Pattern SECRET_NAME =
            Pattern.compile("(?i)key|token|secret|pass|pwd|sig|auth|hash|credential");
    private static final int LONGEST_PLAIN_VALUE = 19;

    /** Throws {@link IllegalArgumentException} if it is no such address. The message does not quote it. */
    public static WebAddress parse(String text) {
        Matcher parts = PARTS.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "must be an http or https address, such as https://shop.example/feed.csv");
        }
        try {
            String host = IDN.toASCII(parts.group(3)).toLowerCase(Locale.ROOT);
            URI uri = new URI(parts.group(1).toLowerCase(Locale.ROOT) + "://" + host
                            + requireNonNullElse(parts.group(4), "") + escaped(requireNonNullElse(parts.group(5), "")))
                    .parseServerAuthority();
            if (uri.getHost() == null || uri.getPort() > 65_535) {
                throw new IllegalArgumentException("no host");
            }
            return new WebAddress(uri, parts.group(2) == null ? Map.of() : credentialsOf(parts.group(2)));
        } catch (URISyntaxException | IllegalArgumentException _) {
            // The cause is dropped, since it would quote the address.
            throw new IllegalArgumentException("has no valid host name and port");
        }
    }

    /** Escapes what a browser would, such as spaces and letters outside ASCII. */
    public static String escaped(String pathAndQuery) {
        return ILLEGAL.matcher(pathAndQuery)
                .replaceAll(found -> URLEncoder.encode(found.group(), UTF_8).replace("+", "%20"));
    }

    /** The address with stars for each value in its query that is long, or named like a secret. */
    public String shown() {
        if (uri.getRawQuery() == null) {
            return uri.toString();
        }
        return withoutQuery(uri)
                + PARAMETER.matcher("?" + uri.getRawQuery()).replaceAll(parameter -> {
                    String name = requireNonNullElse(parameter.group(1), "");
                    return Matcher.quoteReplacement(isSecret(parameter) ? name + STARS : parameter.group());
                });
    }

    /** The values that {@link #shown} hides, both as they are sent and decoded. */
    public List<String> querySecrets() {
        return PARAMETER
                .matcher("?" + requireNonNullElse(uri.getRawQuery(), ""))
                .results()
                .filter(WebAddress::isSecret)
                .map(parameter -> parameter.group(2))
                .flatMap(value -> Stream.of(value, decoded(value), URLDecoder.decode(value, UTF_8)))
                .distinct()
                .toList();
    }

    /** What messages call an address. */
    public static String withoutQuery(URI uri) {
        return origin(uri) + requireNonNullElse(uri.getRawPath(), "");
    }

    /** The scheme, the host, and the port unless it is the usual one. */
    public static String origin(URI uri) {
        boolean isUsual =
                uri.getPort() == -1 || uri.getPort() == (uri.getScheme().equals("https") ? 443 : 80);
        return uri.getScheme() + "://" + uri.getHost() + (isUsual ? "" : ":" + uri.getPort());
    }

    /** Whether what was meant for {@code from} may go to {@code to}: the same server, or its encrypted side. */
    public static boolean isSameServer(URI from, URI to) {
        String origin = origin(from);
        return origin.equals(origin(to))
                || (origin.equals("http://" + from.getHost()) && origin(to).equals("https://" + from.getHost()));
    }

    /** Whether others on the way could read what is sent there. */
    public static boolean isInTheClear(URI uri) {
        return uri.getScheme().equals("http") && !uri.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]");
    }

    @Override
    public String toString() {
        return shown();
    }

    private static boolean isSecret(MatchResult parameter) {
        return SECRET_NAME.matcher(requireNonNullElse(parameter.group(1), "")).find()
                || parameter.group(2).length() > LONGEST_PLAIN_VALUE;
    }

    private static Map<String, String> credentialsOf(String userInfo) {
        String[] both = userInfo.split(":", 2);
        return Map.of("username", decoded(both[0]), "password", both.length == 2 ? decoded(both[1]) : "");
    }

    private static String decoded(String text) {
        return URLDecoder.decode(escaped(text).replace("+", "%2B"), UTF_8);
    }
}
