package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings of one index. Every key is optional, and an unknown key is an error. Immutable. */
public final class Settings {
    private static final int MOST_FIELDS = 1000;
    private static final int MOST_PROBLEMS = 100;

    public static final Settings DEFAULT = parse(Json.MAPPER.createObjectNode());

    private enum Access {
        KEY,
        PUBLIC
    }

    private final JsonNode json;
    private final String language;
    private final String currency;
    private final Access access;
    private final boolean semantic;
    private final Searchable searchable;
    private final PrivateFields privateFields;
    private final FieldPatterns allowedFilters;
    private final int retentionDays;
    private final FeedSettings feeds;
    private final Dictionaries dictionaries;
    private final Rules rules;
    private final boolean recovery;

    private Settings(Input in) {
        json = in.node().deepCopy();
        language = code(in.get("language"), "en", "[A-Za-z]{2,3}([-_]\\w+)*", "a language code such as en or de");
        currency = code(in.get("currency"), "USD", "[A-Z]{3}", "a currency code such as USD");
        access = in.get("access").choice(Access.KEY);
        semantic = in.get("semantic").bool(false);
        searchable = Searchable.read(in.get("searchable"));
        allowedFilters = fields(in.get("allowed_filters"), FieldPatterns.ALL);
        retentionDays = in.get("retention_days").integer(0, 1, 3650);
        feeds = FeedSettings.read(in);
        privateFields = new PrivateFields(
                in.get("private_fields").strings(MOST_FIELDS),
                in.get("public_fields").strings(MOST_FIELDS),
                new FieldNames(feeds.columns().entrySet().stream()));
        dictionaries = Dictionaries.read(in);
        rules = Rules.read(in);
        recovery = false;
        if (new FieldPatterns(privateFields.privateNames()).covers(StandardField.PRODUCT_ID.key())) {
            in.get("private_fields").fault("cannot hold product_id, which every hit carries");
        }
    }

    private Settings(Settings base, PrivateFields privateFields, boolean recovery) {
        this.json = base.json;
        this.language = base.language;
        this.currency = base.currency;
        this.access = base.access;
        this.semantic = base.semantic;
        this.searchable = base.searchable;
        this.privateFields = privateFields;
        this.allowedFilters = base.allowedFilters;
        this.feeds = base.feeds;
        retentionDays = base.retentionDays;
        this.dictionaries = recovery ? Dictionaries.NONE : base.dictionaries;
        this.rules = recovery ? new Rules(base.rules.scopes(), base.rules.contexts(), List.of()) : base.rules;
        this.recovery = recovery;
    }

    /** Reads settings that are about to be published. Throws {@link InvalidInputException} unless they are valid. */
    public static Settings parse(JsonNode document) {
        Settings settings = ofDraft(document);
        List<Problem> problems = settings.problems();
        if (!problems.isEmpty()) {
            throw new InvalidInputException(
                    problems.stream().map(Problem::fault).toList());
        }
        return settings;
    }

    /** Reads settings that may have {@link #problems}. Throws {@link InvalidInputException} unless they are well-formed. */
    public static Settings ofDraft(JsonNode document) {
        return Input.read(document, "settings", Settings::new);
    }

    /**
     * Reads what a manifest or the change log holds. It was valid by the rules of the release that wrote it, so it is not
     * validated again. An unknown key is still refused, since it may be a later release's access rule.
     */
    public static Settings ofPublished(JsonNode document) {
        return ofDraft(document);
    }

    /** The first hundred reasons why these settings cannot be published. Each call takes a pass over the dictionaries. */
    public List<Problem> problems() {
        return Stream.of(
                        RuleChecks.problems(rules),
                        new DictionaryChecks(dictionaries, Language.of(language)).problems())
                .flatMap(Function.identity())
                .limit(MOST_PROBLEMS)
                .toList();
    }

    /** These settings as recovery mode searches under them: with no dictionaries and no campaigns. */
    public Settings inRecovery() {
        return new Settings(this, privateFields, true);
    }

    /** Whether searches must also leave out personalization. */
    public boolean isInRecovery() {
        return recovery;
    }

    /** These settings for searching an index in which more fields may be private. */
    public Settings alsoHiding(PrivateFields fields) {
        return new Settings(this, privateFields.and(fields), recovery);
    }

    /** These settings for an index whose feeds had these columns, by whose names fields can be made private or public. */
    public Settings withFeedColumns(Map<String, String> columns) {
        var names = new FieldNames(Stream.concat(columns.entrySet().stream(), feeds.columns().entrySet().stream()));
        return new Settings(this, privateFields.with(names), recovery);
    }

    /** The document as it was given. */
    public JsonNode json() {
        return json.deepCopy();
    }

    /** The language of records that name none. */
    public String language() {
        return language;
    }

    public String currency() {
        return currency;
    }

    /** Whether the read routes answer without a key. */
    public boolean isPublic() {
        return access == Access.PUBLIC;
    }

    /** Whether products get vectors, so that searches can go by meaning too. */
    public boolean isSemantic() {
        return semantic;
    }

    public Searchable searchable() {
        return searchable;
    }

    public Dictionaries dictionaries() {
        return dictionaries;
    }

    public Rules rules() {
        return rules;
    }

    public PrivateFields privateFields() {
        return privateFields;
    }

    public FieldPatterns allowedFilters() {
        return allowedFilters;
    }

    /** How long interactions are kept, or null for no limit. */
    public @Nullable Duration retention() {
        return retentionDays == 0 ? null : Duration.ofDays(retentionDays);
    }

    public FeedSettings feeds() {
        return feeds;
    }

    private static String code(Input in, String fallback, String pattern, String expected) {
        String code = in.string(fallback);
        if (code.length() > 20 || !code.matches(pattern)) {
            in.fault(Json.quote(code) + " is not " + expected);
        }
        return code;
    }

    private static FieldPatterns fields(Input in, FieldPatterns fallback) {
        return in.isPresent() ? new FieldPatterns(in.strings(MOST_FIELDS)) : fallback;
    }
}
