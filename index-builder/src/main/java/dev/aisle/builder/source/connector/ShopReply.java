package dev.aisle.builder.source.connector;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.input.Json;
import dev.aisle.store.source.WebAddress;
import java.net.URI;
import java.util.Locale;
import java.util.Map;

/** A shop's answer, after any redirects and retries. Immutable. */
public final class ShopReply {
    private final ShopRequest request;
    private final URI uri;
    private final int status;
    private final Map<String, String> headers;
    private final byte[] body;

    ShopReply(ShopRequest request, URI uri, int status, Map<String, String> headers, byte[] body) {
        this.request = request;
        this.uri = uri;
        this.status = status;
        this.headers = headers;
        this.body = body;
    }

    public int status() {
        return status;
    }

    /** The address that answered, which differs from the request's after a redirect. */
    public URI uri() {
        return uri;
    }

    /** Its value, or an empty string. */
    public String header(String name) {
        return headers.getOrDefault(name.toLowerCase(Locale.ROOT), "");
    }

    /** The body as UTF-8. Empty after a download that succeeded. */
    public String text() {
        return new String(body, UTF_8);
    }

    public JsonNode json() throws ShopException {
        String text = text().replaceFirst("^\uFEFF", "").strip();
        if (text.startsWith("<")) {
            throw new ShopException(this + " answered with a web page instead of data, such as a login page or a"
                    + " firewall's; check the address, and that the shop lets programs in");
        }
        try {
            JsonNode json = Json.MAPPER.readTree(text);
            if (json.isContainerNode()) return json;
        } catch (JacksonException _) {
            // The parser's message would quote the reply, which may repeat a credential.
        }
        throw new ShopException(this + " answered with something that is not whole JSON; check the address");
    }

    /** Returns this if the status is 200, and otherwise says what the status means. */
    public ShopReply requireSuccess() throws ShopException {
        if (status == 200) {
            return this;
        }
        throw new ShopException(this + " answered " + status + meaning());
    }

    /** What messages call the address that answered. */
    @Override
    public String toString() {
        String answered = WebAddress.withoutQuery(uri);
        return answered.equals(request.toString()) ? answered : request + ", redirected to " + answered + ",";
    }

    private String meaning() {
        boolean hasCredentials = !request.secretHeaders().isEmpty();
        boolean withheld = hasCredentials && !WebAddress.isSameServer(request.uri(), uri);
        if ((status == 401 || status == 403) && withheld) {
            return ", and credentials follow no redirect to another server; use that address if it is yours";
        }
        return switch (status) {
            case 401 -> hasCredentials ? ": it does not accept the credentials; check them" : ": it needs credentials";
            case 403 -> ": access is forbidden; check the credentials' rights, and the shop's firewall";
            case 404, 410 -> ": there is nothing there; check the address";
            case 429 -> ": it keeps asking for fewer requests; pull less often, or raise the shop's limit";
            case 202, 204, 206 -> " with no whole file; the feed may not be ready yet";
            case 301, 302, 303, 307, 308 -> ", a redirect that is not followed; use the address that it leads to";
            default -> status >= 500 ? ": the server has a fault, or is down" : "; check the address";
        };
    }
}
