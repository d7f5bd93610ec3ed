package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a campaign shows above the hits. The title and the text are plain text. */
public record Banner(
        @Nullable String image,
        @Nullable String title,
        @Nullable String text,
        @Nullable String url) {
    private static final Pattern PERMITTED = Pattern.compile("(/|https?://)\\P{Cntrl}*", Pattern.CASE_INSENSITIVE);

    /** An address that a page may follow or load. It cannot be a script's. */
    static final ValueType<String> ADDRESS = STRING.constrainedBy((address, in) -> {
        if (in.node().isTextual() && !PERMITTED.matcher(address).matches()) {
            in.fault("must begin with /, http:// or https://");
        }
    });

    private static final Property<String> IMAGE =
            Property.of("image", ADDRESS, "A picture's address, which begins with `/`, `http://` or `https://`.");
    private static final Property<String> TITLE = Property.of("title", ValueType.text(200), "Plain text.");
    private static final Property<String> TEXT = Property.of("text", ValueType.text(2000), "Plain text.");
    private static final Property<String> URL =
            Property.of("url", ADDRESS, "Where it leads. It begins as `image` does.");

    static final ValueType<Banner> TYPE = object(
                    in -> new Banner(in.find(IMAGE), in.find(TITLE), in.find(TEXT), in.find(URL)))
            .named("Banner", "What a campaign shows above the hits.");

    /** Whether it has nothing to show. */
    public boolean isBlank() {
        return Stream.of(image, title, text).allMatch(part -> part == null || part.isBlank());
    }
}
