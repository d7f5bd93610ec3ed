package dev.aisle.functions.search;

import dev.aisle.engine.reply.CompletionReply;
import dev.aisle.engine.reply.SearchReply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.CompletionRequest;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.view.FieldAccess;
import dev.aisle.functions.serving.MappedPublication;
import java.io.IOException;

/** An index as one caller may read it. It and its replies may be used until their {@link ReadContext} is closed. */
public record AuthorizedIndex(MappedPublication publication, Caller caller) {

    /** The engine of the caller's arm of each experiment. */
    public SearchEngine engine() {
        return publication.arms().engineOf(caller);
    }

    public SearchReply search(SearchRequest request) throws IOException {
        return engine().search(request, caller);
    }

    public SearchReply facets(SearchRequest request) throws IOException {
        return engine().facets(request, caller);
    }

    public CompletionReply complete(CompletionRequest request) throws IOException {
        return engine().complete(request, caller);
    }

    public FieldAccess fields() throws IOException {
        return engine().fields(caller);
    }
}
