package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_FIELD;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.search.plan.RuleWords;
import dev.aisle.engine.settings.FeedSettings;
import dev.aisle.engine.settings.LiveFields;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Warns of settings that cannot have their effect on a catalog. They are not errors, since the products may change. */
public final class SettingsAudit {
    private static final int MOST_WARNINGS = 100;

    private final Catalog catalog;
    private final Settings settings;
    private final PrivateFields privacy;
    private final Set<String> fields;
    private final Findings findings;

    private SettingsAudit(Catalog catalog, Settings settings, int most) throws IOException {
        this.catalog = catalog;
        this.settings = settings;
        this.privacy = settings.privateFields();
        this.fields = new LinkedHashSet<>(FieldSummary.names(catalog));
        this.findings = new Findings(fields, privacy.names(), most);
    }

    /** The first hundred, with those on private data first. */
    public static List<SettingsWarning> warnings(Catalog catalog, Settings settings) throws IOException {
        if (catalog.variants() == 0) return withoutProducts(settings);
        var audit = new SettingsAudit(catalog, settings, MOST_WARNINGS);
        audit.checkPrivacy();
        withoutProducts(settings).forEach(audit.findings::add);
        audit.checkFieldLists();
        audit.checkLiveFields();
        audit.checkRulesAndWords();
        audit.checkExperiments();
        return audit.findings.warnings();
    }

    /** All the warnings of the campaigns, and no others. */
    public static List<SettingsWarning> ofCampaigns(Catalog catalog, Settings settings) throws IOException {
        if (catalog.variants() == 0) return List.of();
        var audit = new SettingsAudit(catalog, settings, Integer.MAX_VALUE);
        new CampaignAudit(settings, audit.conditions()).run();
        return audit.findings.warnings();
    }

    /** The warnings that need no catalog: those of the feed columns that are mapped to no field. */
    public static List<SettingsWarning> withoutProducts(Settings settings) {
        var findings = new Findings(new TreeSet<>(StandardField.keys()), new FieldNames(Stream.empty()), MOST_WARNINGS);
        settings.feeds().columns().forEach((column, written) -> {
            String field = written.strip();
            if (!FeedSettings.isIgnored(field) && !FeedSettings.isField(field)) {
                String suggestion = findings.suggestion(field, findings.fields());
                findings.warn(
                        UNKNOWN_FIELD,
                        "columns." + column,
                        "the column " + Json.quote(column) + " is mapped to " + Json.quote(field)
                                + ", which is no field, so the next feed will be refused"
                                + (suggestion.isEmpty()
                                        ? "; for an attribute of your own, write "
                                                + Json.quote(FieldNames.ATTRIBUTES + field)
                                        : suggestion));
            }
        });
        return findings.warnings();
    }

    private void checkPrivacy() throws IOException {
        List<String> names = privacy.privateNames();
        for (int i = 0; i < names.size() && !findings.isFull(); i++) {
            String where = "private_fields[" + i + "]";
            List<String> reached = reachedBy(names.get(i), where, "so it hides nothing");
            if (!reached.isEmpty() && reached.stream().noneMatch(privacy::covers)) {
                findings.warn(
                        NO_EFFECT, where, Json.quote(names.get(i)) + " is the product's id, which every hit carries");
            }
        }
        names = privacy.publicNames();
        for (int i = 0; i < names.size() && !findings.isFull(); i++) {
            String where = "public_fields[" + i + "]";
            List<String> reached = reachedBy(names.get(i), where, "so it shows nothing");
            if (!reached.isEmpty()
                    && reached.stream()
                            .noneMatch(field -> privacy.decide(field) == PrivateFields.Decision.MADE_PUBLIC)) {
                boolean isOverruled = reached.stream().anyMatch(privacy::covers);
                findings.warn(
                        NO_EFFECT,
                        where,
                        Json.quote(names.get(i))
                                + (isOverruled
                                        ? " stays private; take it out of private_fields, or name the field itself"
                                        : " is public anyway"));
            }
        }
        LeakCheck.run(catalog, catalog.all(), new CopiedValues(catalog, privacy), new InternalPairs(fields, privacy))
                .forEach(findings::add);
    }

    private List<String> reachedBy(String name, String where, String consequence) {
        List<String> reached = fields.stream()
                .filter(field -> privacy.names().reaches(name, field))
                .toList();
        if (reached.isEmpty()) {
            List<String> known = name.contains(".")
                    ? List.copyOf(fields)
                    : fields.stream().map(FieldNames::label).toList();
            String remedy = name.contains(",") ? "; give each name an entry of its own" : Names.suggestion(name, known);
            findings.warn(UNKNOWN_FIELD, where, Findings.noRecordHas(name) + ", " + consequence + remedy);
        }
        return reached;
    }

    private void checkFieldLists() {
        List<String> allowed = settings.allowedFilters().patterns();
        for (int i = 0; i < allowed.size() && !findings.isFull(); i++) {
            var pattern = new FieldPatterns(List.of(allowed.get(i)));
            if (fields.stream().noneMatch(pattern::covers)) {
                findings.warnOfField(allowed.get(i), "allowed_filters[" + i + "]", "");
            }
        }
        for (String attribute : settings.searchable().namedAttributes()) {
            if (!fields.contains(attribute)) findings.warnOfField(attribute, "searchable", "");
        }
    }

    /** A standard field that no record has yet gets no warning, since an update may bring it. */
    private void checkLiveFields() {
        List<String> names = settings.liveFields().names();
        for (int i = 0; i < names.size() && !findings.isFull(); i++) {
            String name = names.get(i);
            String where = "live_fields[" + i + "]";
            if (!LiveFields.canBeLive(name)) {
                findings.warn(NO_EFFECT, where, Json.quote(name) + " is an id, which always follows the feed");
            } else if (name.contains("*")) {
                findings.warn(NO_EFFECT, where, Json.quote(name) + " is a pattern; name each field");
            } else if (StandardField.named(name) == null
                    && fields.stream().noneMatch(new FieldPatterns(List.of(name))::covers)) {
                findings.warnOfField(name, where, "");
            }
        }
    }

    private void checkRulesAndWords() throws IOException {
        ConditionAudit conditions = conditions();
        for (Map.Entry<String, Expression> scope : settings.rules().scopes().entrySet()) {
            conditions.checkScope(scope.getKey(), scope.getValue());
        }
        new ContextAudit(settings, conditions).run();
        new CampaignAudit(settings, conditions()).run();
        new DictionaryAudit(catalog, settings, findings).run();
    }

    /** A variant answers only for the settings that it replaces. */
    private void checkExperiments() throws IOException {
        for (int place = 0; place < settings.experiments().size() && !findings.isFull(); place++) {
            Set<String> keys = settings.experiments().get(place).keys();
            var variant = new SettingsAudit(catalog, settings.variant(1 << place), MOST_WARNINGS);
            variant.checkRulesAndWords();
            for (SettingsWarning warning : variant.findings.warnings()) {
                Fault fault = warning.fault();
                if (keys.contains(fault.field().split("[.\\[]", 2)[0])) {
                    findings.warn(
                            warning.kind(), "experiments[" + place + "].settings." + fault.field(), fault.problem());
                }
            }
        }
    }

    /** Each has its own allowance of searches. */
    private ConditionAudit conditions() {
        return new ConditionAudit(
                catalog,
                findings,
                new TrialSearches(catalog, settings),
                new RuleWords(settings, catalog.layout().language()));
    }
}
