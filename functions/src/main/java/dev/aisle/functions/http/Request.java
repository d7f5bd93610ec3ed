package dev.aisle.functions.http;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.amazonaws.services.lambda.runtime.events.APIGatewayV2HTTPEvent;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.store.publication.Author;
import dev.aisle.store.publication.IndexName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One request, parsed lazily from its event. Any part of the event may be absent. For one thread. */
public final class Request {
    /** The name under which a path or a query gives the {@link #subjectId}. */
    public static final String ID = "id";

    private final APIGatewayV2HTTPEvent event;
    private final String id;
    private final @Nullable Caller vouchedFor;
    private final Map<String, String> segments;
    private final long startNanos = System.nanoTime();
    private @Nullable Map<String, List<String>> parameterLists;
    private @Nullable Map<String, String> parameters;
    private @Nullable Author author;
    private boolean shareable = true;

    Request(APIGatewayV2HTTPEvent event, RequestIds ids, @Nullable Caller vouchedFor, Map<String, String> segments) {
        var context = event.getRequestContext();
        this.event = event;
        this.id = context == null || context.getRequestId() == null ? ids.next() : context.getRequestId();
        this.vouchedFor = vouchedFor;
        this.segments = segments;
    }

    /** Reads the query as PHP does, where a percent sign that begins no escape stands for itself. Call it first. */
    public void allowBarePercentSigns() {
        parameterLists = QueryString.parse(
                QueryString.escapeBarePercentSigns(requireNonNullElse(event.getRawQueryString(), "")));
    }

    /** The gateway's id for the request, or a new one if it gave none. */
    public String id() {
        return id;
    }

    /** Who is calling, if the request was made inside this process. No event can set this. */
    public @Nullable Caller vouchedFor() {
        return vouchedFor;
    }

    /** Notes whose key or token the request has proved to carry. */
    public void creditTo(@Nullable Author sender) {
        author = sender;
    }

    /** Who the changes that it makes are by. Only a route for staff may ask. One made inside this process is a command's. */
    public Author author() {
        return vouchedFor != null ? Author.COMMAND : requireNonNull(author);
    }

    /** Keeps the reply out of a {@link SharedCache}. */
    public void keepPrivate() {
        shareable = false;
    }

    boolean isShareable() {
        return shareable;
    }

    public long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }

    public String method() {
        var context = event.getRequestContext();
        return context == null || context.getHttp() == null
                ? ""
                : requireNonNullElse(context.getHttp().getMethod(), "");
    }

    /** The path, which the gateway has decoded already. */
    public String path() {
        return requireNonNullElse(event.getRawPath(), "");
    }

    /** What the path has in place of a name in its route. */
    public String segment(String name) {
        return requireNonNull(segments.get(name), name);
    }

    /** The index that the route's {@code {index}} names. It need not exist. */
    public IndexName index() {
        String name = segment("index");
        if (!IndexName.isValid(name)) {
            throw ApiError.NOT_FOUND.of(
                    "index", "there is no index " + Json.quote(name) + "; a name is " + IndexName.RULE);
        }
        return new IndexName(name);
    }

    /**
     * The id of the record or person that the request is about, from the route's {@code {id+}} or else from the query
     * parameter {@code id}, or null. Only the parameter carries every id: API Gateway cuts a path at an encoded question
     * mark, and clients resolve {@code ..} in one.
     */
    public @Nullable String subjectId() {
        String inPath = segments.get(ID);
        if (!parameterLists().containsKey(ID)) {
            return inPath;
        }
        if (inPath != null) {
            throw new InvalidInputException(ID, "is in both the path and the query; give it once");
        }
        String inQuery = parameter(ID);
        if (inQuery.isEmpty()) {
            throw new InvalidInputException(ID, "is empty; give an id");
        }
        return inQuery;
    }

    /** A header's value, or an empty string. The gateway gives names in lower case. */
    public String header(String lowerCaseName) {
        shareable &= SharedCache.covers(lowerCaseName);
        Map<String, String> headers = event.getHeaders();
        return headers == null ? "" : requireNonNullElse(headers.get(lowerCaseName), "");
    }

    /** The decoded query parameters, in the order sent. One that is repeated is refused. */
    public Map<String, String> parameters() {
        if (parameters == null) {
            parameters = QueryString.single(parameterLists());
        }
        return parameters;
    }

    /** The same where a name may be repeated, as in {@code color[]=a&color[]=b}. Brackets stay part of the name. */
    public Map<String, List<String>> parameterLists() {
        if (parameterLists == null) {
            parameterLists = QueryString.parse(requireNonNullElse(event.getRawQueryString(), ""));
        }
        return parameterLists;
    }

    /** The value of a parameter that may be given once, or an empty string. Others may be repeated. */
    public String parameter(String name) {
        List<String> values = parameterLists().get(name);
        return values == null ? "" : QueryString.only(name, values);
    }

    /** Parses the body, whatever its content type, into an object that the caller may change. No body is an empty one. */
    public ObjectNode body() {
        return content().parse();
    }

    /** The body as it was sent. */
    public byte[] bytes() {
        return content().bytes();
    }

    /** Parses a body of many records, which may be any JSON value. Call it only for a caller who may write. */
    public JsonNode bulkBody() {
        return content().parseBulk();
    }

    /** Parses the body as an HTML form, whose fields are strings, or as JSON if it begins with a brace. */
    public ObjectNode form() {
        String text = content().text().strip();
        if (text.startsWith("{")) {
            return body();
        }
        ObjectNode form = Json.MAPPER.createObjectNode();
        QueryString.fields(text).forEach(form::put);
        return form;
    }

    private JsonBody content() {
        return new JsonBody(requireNonNullElse(event.getBody(), ""), event.getIsBase64Encoded());
    }
}
