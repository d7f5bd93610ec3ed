package dev.aisle.engine.reply;

import java.util.BitSet;

/** Builds HTML in which the text is escaped and one tag is the only markup. */
public final class Markup {
    private static final String OPEN = "<mark>";
    private static final String CLOSE = "</mark>";

    private Markup() {}

    /** {@code marked} has a bit for each character of {@code text} that goes inside the tag. */
    public static String of(String text, BitSet marked, String tag) {
        StringBuilder html = new StringBuilder(text.length() + 32);
        boolean open = false;
        for (int i = 0; i <= text.length(); i++) {
            if (open != (i < text.length() && marked.get(i))) {
                open = !open;
                html.append(open ? "<" : "</").append(tag).append('>');
            }
            if (i < text.length()) {
                escape(text.charAt(i), html);
            }
        }
        return html.toString();
    }

    /** Inverts marked HTML: plain parts get {@code <mark>}, and marked ones get {@code tag} unless it is empty. */
    public static String inverted(String html, String tag) {
        StringBuilder inverted = new StringBuilder(html.length() + 32);
        for (int at = 0; at < html.length(); ) {
            int open = html.indexOf(OPEN, at);
            int close = open < 0 ? html.length() : html.indexOf(CLOSE, open);
            enclose(html.substring(at, open < 0 ? close : open), "mark", inverted);
            enclose(open < 0 ? "" : html.substring(open + OPEN.length(), close), tag, inverted);
            at = close + CLOSE.length();
        }
        return inverted.toString();
    }

    private static void enclose(String escaped, String tag, StringBuilder html) {
        html.append(escaped.isEmpty() || tag.isEmpty() ? escaped : '<' + tag + '>' + escaped + "</" + tag + '>');
    }

    private static void escape(char c, StringBuilder html) {
        switch (c) {
            case '&' -> html.append("&amp;");
            case '<' -> html.append("&lt;");
            case '>' -> html.append("&gt;");
            case '"' -> html.append("&quot;");
            case '\'' -> html.append("&#39;");
            default -> html.append(c);
        }
    }
}
