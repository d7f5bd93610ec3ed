package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.schibsted.spt.data.jslt.Expression;
import com.schibsted.spt.data.jslt.Parser;
import dev.aisle.builder.value.Lists;
import dev.aisle.engine.analysis.WordLists;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A platform whose API's products a page describes. {@code platforms.properties} lists them, and says how each is
 * recognized. The page is a JSLT expression that turns one of the platform's objects into a product, as
 * {@link PageRows} describes it. Thread-safe.
 */
final class JsonPlatform {
    private static final WordLists PAGES = new WordLists(JsonPlatform.class, "platforms.properties");
    private static final List<JsonPlatform> ALL =
            PAGES.list("pages").stream().map(JsonPlatform::new).toList();

    private final String id;
    private final List<List<JsonPointer>> signs;

    private JsonPlatform(String id) {
        this.id = id;
        signs = Stream.of(PAGES.text(id + ".signs").split("\\|"))
                .map(set -> Lists.values(set).stream().map(JsonPointer::compile).toList())
                .toList();
    }

    /** The platform that the object comes from, or null. */
    static @Nullable JsonPlatform of(JsonNode object) {
        return ALL.stream()
                .filter(platform -> platform.recognizes(object))
                .findFirst()
                .orElse(null);
    }

    private boolean recognizes(JsonNode object) {
        return signs.stream()
                .anyMatch(set -> set.stream().noneMatch(sign -> object.at(sign).isMissingNode()));
    }

    String name() {
        return PAGES.text(id + ".name");
    }

    boolean hasLinkedVariants() {
        return PAGES.text(id + ".variants").equals("linked");
    }

    Expression compile(String language) throws IOException {
        return Parser.compileString(page(), PageFunctions.of(language));
    }

    /** The keys that the page reads, at any depth. */
    Set<String> keys() throws IOException {
        return Pattern.compile("\\.(\\w+)")
                .matcher(page())
                .results()
                .map(key -> key.group(1))
                .collect(Collectors.toSet());
    }

    private String page() throws IOException {
        try (InputStream page = Objects.requireNonNull(JsonPlatform.class.getResourceAsStream(id + ".jslt"), id)) {
            return new String(page.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
