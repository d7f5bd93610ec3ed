package dev.aisle.builder.value;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;

/** Takes the markup out of descriptions. */
public final class Html {
    private static final Pattern TAG = Pattern.compile("<(?:!--|/[a-zA-Z]|([a-zA-Z][a-zA-Z0-9]*+)(?:/?>|\\s[^<>]*+>))");
    private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,32};");

    private Html() {}

    /** The text that a browser would show, on one line. Plain text, such as {@code 3 < 5 & R&D}, stays as it is. */
    public static String text(String html) {
        if (hasMarkup(html)) {
            return shown(html);
        }
        if (html.indexOf('&') < 0) {
            return html;
        }
        String text = ENTITY.matcher(html)
                .replaceAll(entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
        return hasMarkup(text) ? shown(text) : text;
    }

    private static boolean hasMarkup(String text) {
        if (text.indexOf('<') < 0) {
            return false;
        }
        return TAG.matcher(text)
                .results()
                .anyMatch(tag ->
                        tag.group(1) == null || Tag.isKnownTag(tag.group(1).toLowerCase(Locale.ROOT)));
    }

    private static String shown(String html) {
        return Jsoup.parseBodyFragment(html).body().text();
    }
}
