package dev.aisle.engine.admin.audit;

import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.NO_EFFECT;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_CATEGORY;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_FIELD;
import static dev.aisle.engine.admin.audit.SettingsWarning.Kind.UNKNOWN_PRODUCT;

import dev.aisle.engine.codec.Fields;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.codec.ValueTerms;
import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.Names;
import dev.aisle.engine.record.FieldPatterns;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.privacy.FieldNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.Expression;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.settings.Context;
import dev.aisle.engine.settings.LiveFields;
import dev.aisle.engine.settings.RuleCondition;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.util.FixedBitSet;

/** Warns of settings that name what a catalog lacks. They are not errors, since the products may change. */
public final class SettingsAudit {
    private static final int MOST_WARNINGS = 100;

    private final Catalog catalog;
    private final Settings settings;
    private final PrivateFields privacy;
    private final Set<String> fields;
    private final FixedBitSet live;
    private final List<SettingsWarning> warnings = new ArrayList<>();

    private SettingsAudit(Catalog catalog, Settings settings) throws IOException {
        this.catalog = catalog;
        this.settings = settings;
        this.privacy = settings.privateFields();
        this.fields = new LinkedHashSet<>(FieldSummary.names(catalog));
        this.live = catalog.all();
    }

    /** The first hundred, with those on private data first. None for a catalog without products. */
    public static List<SettingsWarning> warnings(Catalog catalog, Settings settings) throws IOException {
        if (catalog.variants() == 0) return List.of();
        var audit = new SettingsAudit(catalog, settings);
        audit.checkPrivacy();
        audit.checkFieldLists();
        audit.checkLiveFields();
        audit.checkRules();
        return audit.warnings.stream().limit(MOST_WARNINGS).toList();
    }

    private void checkPrivacy() throws IOException {
        List<String> names = privacy.privateNames();
        for (int i = 0; i < names.size() && !isFull(); i++) {
            String where = "private_fields[" + i + "]";
            List<String> reached = reachedBy(names.get(i), where, "so it hides nothing");
            if (!reached.isEmpty() && reached.stream().noneMatch(privacy::covers)) {
                warn(NO_EFFECT, where, Json.quote(names.get(i)) + " is the product's id, which every hit carries");
            }
        }
        names = privacy.publicNames();
        for (int i = 0; i < names.size() && !isFull(); i++) {
            String where = "public_fields[" + i + "]";
            List<String> reached = reachedBy(names.get(i), where, "so it shows nothing");
            if (!reached.isEmpty()
                    && reached.stream()
                            .noneMatch(field -> privacy.decide(field) == PrivateFields.Decision.MADE_PUBLIC)) {
                boolean isOverruled = reached.stream().anyMatch(privacy::covers);
                warn(
                        NO_EFFECT,
                        where,
                        Json.quote(names.get(i))
                                + (isOverruled
                                        ? " stays private; take it out of private_fields, or name the field itself"
                                        : " is public anyway"));
            }
        }
        warnings.addAll(
                LeakCheck.run(catalog, live, new CopiedValues(catalog, privacy), new InternalPairs(fields, privacy)));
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
            warn(UNKNOWN_FIELD, where, noRecordHas(name) + ", " + consequence + remedy);
        }
        return reached;
    }

    private void checkFieldLists() {
        List<String> allowed = settings.allowedFilters().patterns();
        for (int i = 0; i < allowed.size() && !isFull(); i++) {
            var pattern = new FieldPatterns(List.of(allowed.get(i)));
            if (fields.stream().noneMatch(pattern::covers)) {
                warnOfField(allowed.get(i), "allowed_filters[" + i + "]");
            }
        }
        for (String attribute : settings.searchable().namedAttributes()) {
            if (!fields.contains(attribute)) warnOfField(attribute, "searchable");
        }
    }

    /** A standard field that no record has yet gets no warning, since an update may bring it. */
    private void checkLiveFields() {
        List<String> names = settings.liveFields().names();
        for (int i = 0; i < names.size() && !isFull(); i++) {
            String name = names.get(i);
            String where = "live_fields[" + i + "]";
            if (!LiveFields.canBeLive(name)) {
                warn(NO_EFFECT, where, Json.quote(name) + " is an id, which always follows the feed");
            } else if (name.contains("*")) {
                warn(NO_EFFECT, where, Json.quote(name) + " is a pattern; name each field");
            } else if (StandardField.named(name) == null
                    && fields.stream().noneMatch(new FieldPatterns(List.of(name))::covers)) {
                warnOfField(name, where);
            }
        }
    }

    private void checkRules() throws IOException {
        settings.rules().scopes().values().forEach(this::checkCondition);
        List<Context> contexts = settings.rules().contexts();
        for (int i = 0; i < contexts.size() && !isFull(); i++) {
            checkCategory(contexts.get(i).when(), "contexts[" + i + "]");
            contexts.get(i).facets().forEach(this::checkFacet);
        }
        List<Campaign> campaigns = settings.rules().campaigns();
        for (int i = 0; i < campaigns.size() && !isFull(); i++) {
            Campaign campaign = campaigns.get(i);
            String where = "campaigns[" + i + "]";
            checkCategory(campaign.when(), where);
            campaign.boost().ifPresent(boost -> checkCondition(boost.condition()));
            campaign.bury().ifPresent(this::checkCondition);
            checkProducts(campaign.pins().keySet(), where + ".pin");
            checkProducts(campaign.hidden(), where + ".hide");
        }
    }

    private void checkFacet(FacetSpec facet) {
        if (facet.isEveryField()) return;
        String field = resolved(facet.field());
        if (!fields.contains(field)) {
            warnOfField(facet.field(), facet.where());
        } else if (privacy.covers(field)) {
            warn(NO_EFFECT, facet.where(), Json.quote(field) + " is private, so shoppers do not get this facet");
        } else if (!settings.allowedFilters().covers(field)) {
            warn(
                    NO_EFFECT,
                    facet.where(),
                    Json.quote(field) + " is not among the allowed_filters, so shoppers do not get this facet");
        }
    }

    private void checkCondition(Expression condition) {
        condition
                .filter()
                .leaves()
                .map(Filter.OnField::field)
                .distinct()
                .filter(field -> !field.equals(Filter.FULL_TEXT) && !fields.contains(resolved(field)))
                .forEach(field -> warnOfField(field, condition.where()));
    }

    private void checkCategory(RuleCondition when, String rule) throws IOException {
        if (when.category().isEmpty()) return;
        var path = ValueTerms.term(Fields.CATEGORY_PATHS, ValueKey.of(Fields.categoryPath(when.category())));
        if (catalog.terms(Fields.VALUE).find(path).firstIn(live) < 0) {
            warn(
                    UNKNOWN_CATEGORY,
                    rule + ".when.category",
                    "no product is in the category " + Json.quote(String.join(" > ", when.category()))
                            + "; give the whole path, from the top category down");
        }
    }

    private void checkProducts(Collection<String> ids, String where) throws IOException {
        for (String id : ids) {
            if (!isFull() && catalog.find(id) < 0 && catalog.firstWithKey(id) < 0) {
                warn(UNKNOWN_PRODUCT, where, "no product has the id " + Json.quote(id));
            }
        }
    }

    /** The field that a filter or a facet means by a name. */
    private String resolved(String name) {
        if (CategoryLevels.of(name).isPresent()) return StandardField.CATEGORIES.key();
        if (name.startsWith(StandardField.LOCATION.key() + '.')) return StandardField.LOCATION.key();
        return Stream.of(name, "custom_" + name)
                .filter(fields::contains)
                .findFirst()
                .orElse(name);
    }

    /** These settings take only a field's own name, so for a label or a column's name it suggests that. */
    private void warnOfField(String name, String where) {
        if (isFull()) return;
        String remedy = fields.stream()
                .filter(field -> privacy.names().reaches(name, field))
                .reduce((_, last) -> last)
                .map(field -> "; did you mean " + Json.quote(field) + "?")
                .orElseGet(() -> Names.suggestion(name, fields));
        warn(UNKNOWN_FIELD, where, noRecordHas(name) + remedy);
    }

    private static String noRecordHas(String field) {
        return "no record has a field " + Json.quote(field);
    }

    private void warn(SettingsWarning.Kind kind, String setting, String problem) {
        warnings.add(new SettingsWarning(kind, setting, problem));
    }

    private boolean isFull() {
        return warnings.size() >= MOST_WARNINGS;
    }
}
