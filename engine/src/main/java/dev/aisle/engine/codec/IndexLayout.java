package dev.aisle.engine.codec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that decide what is indexed. They are stored with each commit; when they change, every product is
 * indexed again from its stored record. All other settings apply at query time.
 *
 * @param isPrivate whether a field's words go into the private Lucene field, which only trusted callers search
 * @param model the name of the embedding model, or null if products get no vectors
 * @param revision the {@link #REVISION} that wrote the index
 */
public record IndexLayout(
        Language language,
        Predicate<String> isPrivate,
        List<String> namedAttributes,
        @Nullable String model,
        int revision) {
    /** The version of the stored format. An index of another cannot be read. */
    public static final int FORMAT = 1;

    /**
     * The version of what is indexed within that format. An index of an earlier one is served as it is, and its next
     * build indexes every product again. Revision 0 lacks marked forms, the inner parts of codes, exact long numbers, and
     * the stems of some languages.
     */
    public static final int REVISION = 1;

    private static final String KEY = "aisle";
    private static final String MODEL = "all-minilm-l6-v2-q";
    private static final String PRIVATE_FIELDS = "private_fields";

    /** Says that the private fields are listed one by one. Release 0.1.0 listed the setting's patterns. */
    private static final String ONE_BY_ONE = "private_fields_are_exact";

    public static IndexLayout of(Settings settings) {
        return new IndexLayout(
                Language.of(settings.language()),
                settings.privateFields()::covers,
                settings.searchable().namedAttributes(),
                settings.isSemantic() ? MODEL : null,
                REVISION);
    }

    public static IndexLayout ofCommit(Map<String, String> commitData) throws IOException {
        JsonNode json = Json.MAPPER.readTree(commitData.getOrDefault(KEY, "{}"));
        if (json.path("format").asInt() != FORMAT) {
            throw new IOException("the index has format " + json.path("format") + " and this release reads format "
                    + FORMAT + "; upgrade Aisle");
        }
        List<String> privateFields = strings(json.path(PRIVATE_FIELDS));
        int revision = json.path("revision").asInt();
        return new IndexLayout(
                inRevision(revision, Language.of(json.path("language").asText())),
                json.path(ONE_BY_ONE).asBoolean()
                        ? Set.copyOf(privateFields)::contains
                        : new FieldPatterns(privateFields)::covers,
                strings(json.path("named_attributes")),
                json.path("model").textValue(),
                revision);
    }

    public boolean isCurrent() {
        return revision == REVISION;
    }

    public boolean hasMarkedForms() {
        return revision > 0;
    }

    /** The language in which a record with this code was indexed. */
    public Language languageOf(String code) {
        return inRevision(revision, Language.of(code));
    }

    /** The key under which a value was indexed, from its key as a double gives it. */
    public ValueKey indexed(ValueKey key, JsonNode value) {
        return revision > 0 ? key.exactly(value) : key;
    }

    /** The keys of the settings in which two layouts differ, for a catalog with text in these fields. */
    public List<String> differences(IndexLayout other, Stream<String> textFields) {
        List<String> keys = new ArrayList<>();
        if (language != inRevision(revision, other.language)) {
            keys.add("language");
        }
        if (withWords(textFields).anyMatch(field -> isPrivate.test(field) != other.isPrivate.test(field))) {
            keys.add(PRIVATE_FIELDS);
        }
        if (!namedAttributes.equals(other.namedAttributes)) {
            keys.add("searchable");
        }
        if (!Objects.equals(model, other.model)) {
            keys.add("semantic");
        }
        return keys;
    }

    /** Of the fields that have text, those whose words or codes are indexed. */
    public Stream<String> withWords(Stream<String> textFields) {
        var fieldBits = new FieldBits(this);
        return textFields.filter(field ->
                field.equals(StandardField.TITLE.key()) || fieldBits.bit(field) != 0 || Codes.source(field) != 0);
    }

    /** What a commit stores, for a catalog with text in these fields. */
    public Map<String, String> commitData(Stream<String> textFields) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("format", FORMAT)
                .put("revision", revision)
                .put("language", language.code());
        textFields.filter(isPrivate).sorted().forEach(json.putArray(PRIVATE_FIELDS)::add);
        json.put(ONE_BY_ONE, true);
        namedAttributes.forEach(json.putArray("named_attributes")::add);
        if (model != null) {
            json.put("model", model);
        }
        return Map.of(KEY, json.toString());
    }

    private static Language inRevision(int revision, Language language) {
        return revision > 0 ? language : language.inRevisionZero();
    }

    private static List<String> strings(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }
}
