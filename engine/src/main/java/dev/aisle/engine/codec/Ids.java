package dev.aisle.engine.codec;

import org.apache.lucene.util.BytesRef;

/** The terms of variant ids. Each begins with the folded id, so a filter can ignore case while a lookup is exact. */
public final class Ids {
    private Ids() {}

    public static BytesRef term(String id) {
        String folded = ValueKey.fold(id);
        return new BytesRef(folded.equals(id) ? id : folded + '\0' + id);
    }

    /** The id of a term, as {@link ValueKey#fold} gives it. */
    public static String foldedOf(BytesRef term) {
        String text = term.utf8ToString();
        return text.indexOf('\0') < 0 ? text : text.substring(0, text.indexOf('\0'));
    }

    /** The terms of an id, in any mix of cases, lie from this one up to {@link #beyondSpellings}. */
    public static BytesRef firstSpelling(String id) {
        return new BytesRef(ValueKey.fold(id));
    }

    public static BytesRef beyondSpellings(String id) {
        return new BytesRef(ValueKey.fold(id) + '\u0001');
    }
}
