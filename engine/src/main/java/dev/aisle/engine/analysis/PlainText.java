package dev.aisle.engine.analysis;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;

/** The text that a reader sees in a field. Token offsets and highlights refer to it. */
public final class PlainText {
    private static final Pattern TAG = Pattern.compile("<(?:/?[A-Za-z][A-Za-z0-9:]{0,15}[\\s/>]|!--)");

    private PlainText() {}

    /** For titles and other names: HTML entities are decoded, but what looks like a tag stays as text. */
    public static String ofName(String text) {
        boolean mayHoldEntities = text.indexOf('&') >= 0 && text.indexOf(';') >= 0;
        return composed(mayHoldEntities ? Parser.unescapeEntities(text, true) : text);
    }

    /** For descriptions and attributes, which may be HTML. */
    public static String ofProse(String text) {
        if (text.indexOf('<') >= 0 && TAG.matcher(text).find()) {
            return composed(Jsoup.parseBodyFragment(text).text());
        }
        return ofName(text);
    }

    /** Normalizes to NFC, so that a letter and its accent are one character however they were saved. */
    public static String composed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x300) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** In lower case and without accents. */
    public static String folded(String text) {
        FoldedText folded = new FoldedText(text);
        return folded.slice(0, folded.length());
    }
}
