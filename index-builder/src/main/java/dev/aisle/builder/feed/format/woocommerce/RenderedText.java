package dev.aisle.builder.feed.format.woocommerce;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;

/**
 * Undoes what WordPress does to a description for display. The REST API and webhooks give the displayed form, and the
 * export what was typed.
 */
final class RenderedText {
    /** From {@code wptexturize}. It writes these as entities, whereas a curly quote that was typed stays a character. */
    private static final List<Map.Entry<String, String>> TYPOGRAPHY = List.of(
            entry("&#8216;", "'"),
            entry("&#8217;", "'"),
            entry("&#8218;", "'"),
            entry("&#8242;", "'"),
            entry("&#8220;", "\""),
            entry("&#8221;", "\""),
            entry("&#8222;", "\""),
            entry("&#8243;", "\""),
            entry("&#8230;", "..."),
            entry("&#215;", "x"),
            entry(" &#8212; ", " -- "),
            entry(" &#8211; ", " - "),
            entry("&#8212;", "---"),
            entry("&#8211;", "--"));

    private RenderedText() {}

    /** A product's description, which has been through {@code wpautop}. */
    static String ofParagraphs(String html) {
        String text = html.strip();
        if (text.startsWith("<p>") && text.endsWith("</p>")) {
            text = text.substring("<p>".length(), text.length() - "</p>".length());
        }
        return WooValues.plain(text.replace("</p>\n<p>", "\n\n").replace("<br />\n", "\n"));
    }

    /** A short description, or a variation's, whose quotes and dashes have been changed too. */
    static String ofTypography(String html) {
        String text = html;
        if (text.contains("&#")) {
            for (Map.Entry<String, String> change : TYPOGRAPHY) {
                text = text.replace(change.getKey(), change.getValue());
            }
        }
        return ofParagraphs(text);
    }
}
