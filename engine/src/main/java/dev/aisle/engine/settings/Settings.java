package dev.aisle.engine.settings;

import static dev.aisle.engine.input.ValueType.BOOLEAN;
import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.integer;
import static dev.aisle.engine.input.ValueType.list;
import static dev.aisle.engine.input.ValueType.object;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one index. Every key is optional, and an unknown key is an error. Immutable.
 *
 * @param json the document as it was given
 * @param retention how long interactions are kept, or null for no limit
 * @param isInRecovery whether searches must leave out personalization and the ranking model; see {@link #inRecovery}
 */
public record Settings(
        JsonNode json,
        String language,
        String currency,
        boolean isPublic,
        boolean isSemantic,
        boolean interprets,
        boolean usesRankingModel,
        Searchable searchable,
        FieldPatterns allowedFilters,
        @Nullable Duration retention,
        FeedSettings feeds,
        LiveFields liveFields,
        PrivateFields privateFields,
        Dictionaries dictionaries,
        Rules rules,
        List<Experiment> experiments,
        boolean isInRecovery) {
    private static final int MOST_PROBLEMS = 100;
    private static final String INFERRED = "inferred";
    private static final ValueType<List<String>> FIELDS = list(1000, STRING);

    static final Property<String> LANGUAGE = Property.of(
            "language",
            code("[A-Za-z]{2,3}([-_]\\w+)*", "a language code such as en or de"),
            "en",
            "The language of records that name none.");
    static final Property<String> CURRENCY = Property.of(
            "currency",
            code("[A-Z]{3}", "a currency code such as USD"),
            "USD",
            "The currency of the prices. Absent: what the feed says, or else the default.");
    static final Property<Access> ACCESS = Property.of(
            "access", choice(Access.class), Access.KEY, "`public` lets the read routes answer without a key.");
    static final Property<Boolean> SEMANTIC =
            Property.of("semantic", BOOLEAN, false, "Gives each product a vector, for semantic search.");
    static final Property<Boolean> INTERPRET =
            Property.of("interpret", BOOLEAN, true, "Whether prices, sizes and exclusions are read out of queries.");
    static final Property<Boolean> RANKING_MODEL = Property.of(
            "ranking_model", BOOLEAN, true, "Whether searches use the ranking model, once a build has published one.");
    static final Property<List<String>> ALLOWED_FILTERS = Property.of(
            "allowed_filters",
            FIELDS,
            List.of("*"),
            "The only fields that callers without a secret key may filter or facet on.");
    static final Property<Integer> RETENTION_DAYS =
            Property.of("retention_days", integer(1, 3650), "How long interactions are kept. Absent: without limit.");
    static final Property<List<String>> PRIVATE_FIELDS = Property.of(
            "private_fields",
            FIELDS,
            "Fields that only a secret key or an admin can use, besides those that are private by default.");
    static final Property<List<String>> PUBLIC_FIELDS = Property.of(
            "public_fields", FIELDS, "Fields that shoppers may see although they would be private by default.");

    public static final ValueType<Settings> TYPE =
            object(Settings::read).named("Settings", "The settings of one index.");
    public static final Settings DEFAULT = parse(Json.MAPPER.createObjectNode());

    enum Access {
        KEY,
        PUBLIC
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
        return TYPE.parse(document, "settings");
    }

    /**
     * Reads what a manifest or the change log holds. It was valid by the rules of the release that wrote it, so it is not
     * validated again. An unknown key is still refused, since it may be a later release's access rule.
     *
     * <p>A publication's member {@code inferred} has the values that its feeds told. Each holds unless the shop gave
     * its own, and is no part of {@link #json}.
     */
    public static Settings ofPublished(JsonNode document) {
        if (!(document instanceof ObjectNode both) || !both.has(INFERRED)) {
            return ofDraft(document);
        }
        ObjectNode own = both.deepCopy().without(INFERRED);
        ObjectNode effective = own.objectNode().setAll(own);
        for (String name : List.of(CURRENCY.name(), FeedSettings.BASE_URL.name())) {
            if (own.path(name).asText("").isBlank() && both.path(INFERRED).has(name)) {
                effective.set(name, both.path(INFERRED).path(name));
            }
        }
        Settings settings = ofDraft(effective);
        return settings.with(
                own, settings.privateFields, settings.dictionaries, settings.rules, settings.experiments, false);
    }

    /** The same, for an index whose feeds had these columns; see {@link #withFeedColumns}. */
    public static Settings ofPublished(JsonNode document, Map<String, String> feedColumns) {
        return ofPublished(document).withFeedColumns(feedColumns);
    }

    /** The first hundred reasons why these settings cannot be published. Each call takes a pass over the dictionaries. */
    public List<Problem> problems() {
        return Stream.concat(ownProblems(), ExperimentChecks.problems(this))
                .limit(MOST_PROBLEMS)
                .toList();
    }

    /** The same without those of the experiments. */
    Stream<Problem> ownProblems() {
        return Stream.of(
                        RuleChecks.problems(rules),
                        new DictionaryChecks(dictionaries, Language.of(language)).problems())
                .flatMap(Function.identity())
                .limit(MOST_PROBLEMS);
    }

    /** The settings of the shoppers who get some experiments' variants: each bit stands for a place in their list. */
    public Settings variant(int variants) {
        ObjectNode document = json.<ObjectNode>deepCopy().without(Experiment.KEY);
        document.put(CURRENCY.name(), currency).put(FeedSettings.BASE_URL.name(), feeds.baseUrl()); // If inferred.
        for (int place = 0; place < experiments.size(); place++) {
            if ((variants >> place & 1) != 0) {
                experiments.get(place).applyTo(document);
            }
        }
        Settings variant = ofDraft(document);
        return variant.with(privateFields, variant.dictionaries, variant.rules, false);
    }

    /** Tells each experiment when it began, which a publication records by name. */
    public Settings withExperimentStarts(Map<String, Instant> starts) {
        List<Experiment> started = experiments.stream()
                .map(experiment -> experiment.startedAt(starts.get(experiment.name())))
                .toList();
        return with(json, privateFields, dictionaries, rules, started, isInRecovery);
    }

    /** A draft as it will be once it replaces a publication's settings: with what the feeds have told that one. */
    public Settings replacing(JsonNode published) {
        return published.has(INFERRED)
                ? ofPublished(json.<ObjectNode>deepCopy().set(INFERRED, published.get(INFERRED)))
                : this;
    }

    /** Whether the shop chose the currency, so that it is neither the default nor inferred. */
    public boolean hasOwnCurrency() {
        return json.hasNonNull(CURRENCY.name());
    }

    /** These settings as recovery mode searches under them: with no dictionaries and no campaigns. */
    public Settings inRecovery() {
        return with(privateFields, Dictionaries.NONE, new Rules(rules.scopes(), rules.contexts(), List.of()), true);
    }

    /** These settings without the shop's synonyms, hypernyms and misspellings, to see what those change. */
    public Settings withoutAlternatives() {
        var fewer = new Dictionaries(
                List.of(),
                Map.of(),
                Map.of(),
                dictionaries.irregularWords(),
                dictionaries.stemmingOverrides(),
                dictionaries.ignoredWords(),
                dictionaries.usesBuiltIn());
        return with(privateFields, fewer, rules, isInRecovery);
    }

    /** These settings with more private fields, such as those of the publication that a draft is tried on. */
    public Settings alsoHiding(PrivateFields fields) {
        return with(privateFields.and(fields), dictionaries, rules, isInRecovery);
    }

    /** Lets {@code private_fields} and {@code public_fields} name a field by the feed column that gave it. */
    public Settings withFeedColumns(Map<String, String> columns) {
        var names = new FieldNames(Stream.concat(columns.entrySet().stream(), feeds.columns().entrySet().stream()));
        return with(privateFields.with(names), dictionaries, rules, isInRecovery);
    }

    @Override
    public JsonNode json() {
        return json.deepCopy();
    }

    private Settings with(PrivateFields hidden, Dictionaries words, Rules merchandising, boolean recovery) {
        return with(json, hidden, words, merchandising, experiments, recovery);
    }

    private Settings with(
            JsonNode document,
            PrivateFields hidden,
            Dictionaries words,
            Rules merchandising,
            List<Experiment> trials,
            boolean recovery) {
        return new Settings(
                document,
                language,
                currency,
                isPublic,
                isSemantic,
                interprets,
                usesRankingModel,
                searchable,
                allowedFilters,
                retention,
                feeds,
                liveFields,
                hidden,
                words,
                merchandising,
                trials,
                recovery);
    }

    private static Settings read(Input in) {
        var settings = new Settings(
                in.node().deepCopy(),
                in.get(LANGUAGE),
                in.get(CURRENCY),
                in.get(ACCESS) == Access.PUBLIC,
                in.get(SEMANTIC),
                in.get(INTERPRET),
                in.get(RANKING_MODEL),
                new Searchable(in.get(Searchable.WEIGHTS)),
                new FieldPatterns(in.get(ALLOWED_FILTERS)),
                in.has(RETENTION_DAYS) ? Duration.ofDays(in.get(RETENTION_DAYS)) : null,
                FeedSettings.read(in),
                new LiveFields(in.get(LiveFields.NAMES)),
                new PrivateFields(in.get(PRIVATE_FIELDS), in.get(PUBLIC_FIELDS), new FieldNames(Stream.empty())),
                Dictionaries.read(in),
                Rules.read(in),
                Experiment.readAll(in),
                false);
        if (new FieldPatterns(settings.privateFields.privateNames()).covers(StandardField.PRODUCT_ID.key())) {
            in.at(PRIVATE_FIELDS).fault("cannot hold product_id, which every hit carries");
        }
        return settings.withFeedColumns(Map.of()); // Adds those that the setting "columns" maps.
    }

    private static ValueType<String> code(String pattern, String expected) {
        return STRING.with("pattern", '^' + pattern + '$').constrainedBy((code, in) -> {
            if (in.node().isTextual() && (code.length() > 20 || !code.matches(pattern))) {
                in.fault(Json.quote(code) + " is not " + expected);
            }
        });
    }
}
