package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.request.dsl.CategoryLevels;
import dev.aisle.engine.request.dsl.FacetSpec;
import dev.aisle.engine.request.dsl.FieldFilter;
import java.math.BigDecimal;
import java.time.Instant;

/**
 * One facet, fitted to the index.
 *
 * @param field the name that the catalog has for the field
 * @param groupsSpellings whether the spellings of one value are one entry
 * @param listsAsSizes whether the values that the spec chooses are then listed from small to large
 */
public record FacetPlan(
        FacetSpec spec, String field, FacetSpec.Type type, boolean groupsSpellings, boolean listsAsSizes) {
    FacetPlan asSizes() {
        return new FacetPlan(spec, field, type, groupsSpellings, true);
    }

    /** Unless it was given a name, {@code custom_attributes.fit_type} is shown as {@code Fit type}. */
    public String displayName() {
        if (spec.name() != null) {
            return spec.name();
        }
        if (CategoryLevels.of(field).isPresent()) {
            return "Categories";
        }
        String words = field.substring(field.lastIndexOf('.') + 1).replace('_', ' ');
        return words.isEmpty() ? field : Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Whether a selection is the facet's own, and so leaves its counts alone. The tree owns those of all its levels. */
    public boolean owns(FieldFilter selection) {
        return type == FacetSpec.Type.TREE
                ? CategoryLevels.isCategories(selection.field())
                : selection.field().equals(field);
    }

    /** A number of the field as a reply shows it, and as a filter takes it back. */
    public JsonNode shown(double number) {
        return Operands.isTime(field)
                ? TextNode.valueOf(Instant.ofEpochMilli((long) number).toString())
                : DecimalNode.valueOf(new BigDecimal(
                        BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()));
    }
}
