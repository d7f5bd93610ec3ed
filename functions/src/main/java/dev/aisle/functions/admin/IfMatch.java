package dev.aisle.functions.admin;

import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.service.SettingsDraft;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A request's {@code If-Match}. A weak tag counts as the strong one, since a proxy that compresses a reply weakens it.
 *
 * @param header empty if the request has none
 */
record IfMatch(String header) implements Consumer<SettingsDraft> {
    static IfMatch of(Request request) {
        return new IfMatch(request.header("if-match").strip());
    }

    /** Refuses the request unless its sender has seen this draft, or does not care. */
    @Override
    public void accept(SettingsDraft draft) {
        if (header.isEmpty() || header.equals("*")) {
            return;
        }
        if (Stream.of(header.split(",", -1)).map(IfMatch::bare).noneMatch(bare(draft.tag())::equals)) {
            throw ApiError.STALE.of(
                    "If-Match",
                    "the draft has changed since it was read; get it again, and repeat your edit on what it now holds");
        }
    }

    private static String bare(String tag) {
        String text = tag.strip();
        return (text.startsWith("W/") ? text.substring(2) : text).replace("\"", "");
    }
}
