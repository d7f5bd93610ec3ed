package dev.aisle.functions.dialect.spryker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.aisle.functions.access.Credentials;
import dev.aisle.functions.http.Request;
import java.net.URLEncoder;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The addresses in a reply. They are encoded anew from the decoded parameters, and never hold the key. */
final class DocumentLinks {
    private static final Pattern HOST = Pattern.compile("([A-Za-z0-9.-]{1,253}|\\[[0-9A-Fa-f:.]{2,45}])(:\\d{1,5})?");

    private final String self;
    private final String beforePage;

    /** Without a {@code Host} that is plainly a host, the addresses are relative. */
    DocumentLinks(Request request, String type) {
        String host = request.header("host");
        String scheme = request.header("x-forwarded-proto").equals("https") ? "https://" : "http://";
        String base = (HOST.matcher(host).matches() ? scheme + host : "") + "/" + type;
        var all = new StringJoiner("&", base + "?", "").setEmptyValue(base);
        var unpaged = new StringBuilder(base).append('?');
        request.parameterLists().forEach((name, values) -> {
            if (!name.equals(Credentials.KEY_PARAMETER)) {
                String start = encode(name).replace("%5B", "[").replace("%5D", "]") + "=";
                for (String value : values) {
                    String pair = start + encode(value);
                    all.add(pair);
                    if (!Pagination.PARAMETERS.contains(name)) {
                        unpaged.append(pair).append('&');
                    }
                }
            }
        });
        self = all.toString();
        beforePage = unpaged.toString();
    }

    String self() {
        return self;
    }

    String page(int offset, int limit) {
        return beforePage + Pagination.OFFSET + "=" + offset + "&" + Pagination.LIMIT + "=" + limit;
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
