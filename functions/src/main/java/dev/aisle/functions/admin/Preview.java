package dev.aisle.functions.admin;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.reply.Reply;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.settings.Problem;
import dev.aisle.engine.settings.Settings;
import dev.aisle.functions.access.Credential;
import dev.aisle.functions.access.ShopperAccess;
import dev.aisle.functions.http.ApiError;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.openapi.PreviewOptions;
import dev.aisle.functions.openapi.PreviewOptions.Rights;
import dev.aisle.functions.openapi.PreviewOptions.Side;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.SettingsDrafts;
import dev.aisle.functions.serving.MappedPublication;
import dev.aisle.store.publication.Contents;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.publication.Publication;
import java.io.IOException;
import java.util.List;

/** A search of the published products under the draft, or under the published settings. Thread-safe. */
record Preview(SettingsDrafts drafts, ManagedIndexes indexes, ShopperAccess shoppers) {
    Response answer(Request request, Caller staff) throws IOException {
        IndexName index = request.index();
        Settings draft = Settings.ofDraft(drafts.read(index).settings());
        ObjectNode body = withoutIndex(request.body(), index);
        Caller named = shoppers.take(Credential.of(staff), new RequestBuilder(body), index.value());
        PreviewOptions options = PreviewOptions.take(new RequestBuilder(body));
        SearchRequest search = SearchRequest.parse(body);
        search.details().requireExplainable(staff);
        Caller caller = options.as() == Rights.SHOPPER ? new Caller(false, named.fq(), named.person()) : named;
        boolean ofDraft = options.of() == Side.DRAFT;
        List<Problem> problems = ofDraft ? draft.problems() : List.of();
        if (!problems.isEmpty()) {
            return SettingsReplies.refusal(problems);
        }
        Publication published = published(index);
        Contents contents = published.contents();
        Settings settings =
                ofDraft ? draft.replacing(contents.settings()).withFeedColumns(contents.columns()) : served(contents);
        try (MappedPublication publication = indexes.open(index, published.id())) {
            Reply reply = publication.engineUnder(settings).preview(search, caller, options.at());
            List<String> inexact = ofDraft ? publication.catalog().settingsThatDiffer(settings) : List.of();
            return Response.streamed(publication.source(), json -> {
                json.writeNumberField("publication", publication.source().publication());
                json.writeStringField("currency", settings.currency());
                if (settings.feeds().baseUrl() != null) {
                    json.writeStringField("base_url", settings.feeds().baseUrl());
                }
                json.writeStringField("request_id", request.id());
                reply.writeFields(json);
                writeInexact(inexact, json);
                json.writeNumberField("took", request.elapsedNanos() / 1_000_000);
            });
        }
    }

    private static Settings served(Contents contents) {
        Settings settings = Settings.ofPublished(contents.settings(), contents.columns());
        return contents.recovery() ? settings.inRecovery() : settings;
    }

    private Publication published(IndexName index) throws IOException {
        Publication published = indexes.existing(index).published();
        if (published == null) {
            throw ApiError.NOT_FOUND.of(
                    "index", Json.quote(index.value()) + " has not been built yet; try again after its first build");
        }
        return published;
    }

    /** A storefront's own request can be previewed as it is, though here the path chooses the index. */
    private static ObjectNode withoutIndex(ObjectNode body, IndexName index) {
        JsonNode named = body.path("engine_id");
        if (body.hasNonNull("engine_id") && !index.value().equals(named.textValue())) {
            throw new InvalidInputException(
                    "engine_id", Json.quote(named) + " is not the index that the path names; leave it out");
        }
        return body.remove(List.of("engine_id", "source", "store", "locale"));
    }

    private static void writeInexact(List<String> keys, JsonGenerator json) throws IOException {
        if (keys.isEmpty()) {
            return;
        }
        json.writeObjectFieldStart("inexact");
        json.writePOJOField("settings", keys);
        json.writeStringField(
                "detail",
                "the draft's " + String.join(" and ", keys)
                        + " will apply in full only once it is published, and every product has been indexed again");
        json.writeEndObject();
    }
}
