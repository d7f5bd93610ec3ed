package dev.aisle.functions.web;

import dev.aisle.engine.input.Json;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.http.StaticReply;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The storefront, the console and the scripts for shops. They hold no data, so they need no key. Thread-safe. */
public final class WebRoutes {
    private static final String FOLDER = "/dev/aisle/web/";
    private static final Pattern FILE_NAME = Pattern.compile("\\w[\\w.-]*");

    /** A page names its chunks by their hashes, so only the page itself is asked for again. */
    private static final String CHECKED = "no-cache";

    private static final String FOR_GOOD = "public, max-age=31536000, immutable";
    private static final String FOR_AN_HOUR = "public, max-age=3600, stale-while-revalidate=86400";

    private final Map<String, StaticReply> loaded = new ConcurrentHashMap<>();

    public List<Route> routes() {
        Route.Action console = request -> page("console/index.html", CHECKED, request);
        return List.of(
                new Route("GET", "/", request -> page("index.html", CHECKED, request)),
                new Route("GET", "/console", console),
                new Route("GET", "/console/{page+}", console),
                new Route("GET", "/search-box.js", request -> page("search-box.js", FOR_AN_HOUR, request)),
                new Route("GET", "/results.js", request -> page("results.js", FOR_AN_HOUR, request)),
                new Route("GET", "/recommendations.js", request -> page("recommendations.js", FOR_AN_HOUR, request)),
                new Route("GET", "/shopify.js", request -> page("shopify.js", FOR_AN_HOUR, request)),
                new Route("GET", "/words/{file}", request -> file("words/", FOR_AN_HOUR, request)),
                new Route("GET", "/assets/{file}", request -> file("assets/", FOR_GOOD, request)));
    }

    private Response page(String name, String caching, Request request) throws IOException {
        String problem =
                "this Aisle was built without its web pages; install Node, delete target/launcher, and start it again";
        return load(name, caching)
                .orElseThrow(() -> ApiError.NOT_FOUND.of("path", problem))
                .answer(request);
    }

    private Response file(String folder, String caching, Request request) throws IOException {
        String file = request.segment("file");
        return (FILE_NAME.matcher(file).matches() ? load(folder + file, caching) : Optional.<StaticReply>empty())
                .orElseThrow(() -> ApiError.NOT_FOUND.of(
                        "path", "there is no asset " + Json.quote(file) + "; load the page again"))
                .answer(request);
    }

    private Optional<StaticReply> load(String name, String caching) throws IOException {
        StaticReply asset = loaded.get(name);
        if (asset == null) {
            try (InputStream content = WebRoutes.class.getResourceAsStream(FOLDER + name)) {
                if (content == null) {
                    return Optional.empty();
                }
                asset = Asset.of(name, content.readAllBytes(), caching);
            }
            loaded.put(name, asset);
        }
        return Optional.of(asset);
    }
}
