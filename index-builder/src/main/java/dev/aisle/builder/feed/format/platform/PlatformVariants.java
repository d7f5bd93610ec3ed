package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Makes a product's variants, with what they inherit and all that their ids depend on. */
record PlatformVariants(PlatformTable table, PlatformOptions options) {
    List<PlatformVariant> of(PlatformProducts.ProductRows product) {
        TableRow head = product.head();
        if (head == null) {
            return List.of();
        }
        Map<Long, List<TableRow>> details = detailsByVariant(head, product);
        var variants = new ArrayList<PlatformVariant>();
        if (product.variants().isEmpty() || table.platform().hasUntitledVariants()) {
            variants.add(variant(head, head, details));
        }
        if (product.variants().isEmpty()) {
            return variants;
        }
        MappedRow parent = read(head, head, List.of()).values();
        String group = IdAssigner.ofProduct(parent);
        for (TableRow row : product.variants()) {
            PlatformVariant variant = variant(row, head, details);
            MappedRow values = variant.values();
            if (!table.platform().hasUntitledVariants()) {
                PlatformPrices.inherit(values, parent);
            }
            if (table.platform().hasLinkedVariants()) {
                values.inheritUnlessStated(parent);
            } else {
                values.inherit(parent);
            }
            if (table.platform().numbersVariantsApart() && values.has(ColumnRole.ID)) {
                values.set(ColumnRole.ID, StableIds.of(group, List.of(values.text(ColumnRole.ID))));
            }
            variants.add(variant);
        }
        variants.forEach(variant -> variant.values().set(ColumnRole.GROUP, group));
        return variants;
    }

    /** By the line of the variant that they go on with, in an export that has such rows. */
    private Map<Long, List<TableRow>> detailsByVariant(TableRow head, PlatformProducts.ProductRows product) {
        if (!table.has(PlatformPart.VARIANT_CODE)) {
            return Map.of();
        }
        var lines = new TreeSet<>(Set.of(head.line()));
        product.variants().forEach(row -> lines.add(row.line()));
        return product.details().stream()
                .collect(Collectors.groupingBy(row -> lines.headSet(row.line()).last()));
    }

    private PlatformVariant variant(TableRow row, TableRow head, Map<Long, List<TableRow>> details) {
        PlatformVariant variant = read(row, head, details.getOrDefault(row.line(), List.of()));
        options.addChosen(variant);
        return variant;
    }

    private PlatformVariant read(TableRow row, TableRow head, List<TableRow> details) {
        var variant = new PlatformVariant(table.mapping().row(row), row, head, details);
        if (variant.hasOwnRow()
                && table.text(row, ColumnRole.TITLE).equals(table.text(row, PlatformPart.PACKED_OPTIONS))) {
            variant.values().remove(ColumnRole.TITLE); // The column of names holds a variant's options.
        }
        if (variant.hasOwnRow() && PlatformRules.isAdjustment(variant.values().text(ColumnRole.PRICE))) {
            variant.values().remove(ColumnRole.PRICE);
        }
        if (!variant.values().has(ColumnRole.GROUP)) {
            variant.values().set(ColumnRole.GROUP, table.text(row, PlatformPart.PRODUCT_CODE));
        }
        if (table.platform().isList(ColumnRole.SKU)) {
            List<String> skus = table.platform().split(variant.values().text(ColumnRole.SKU));
            if (skus.size() > 1) {
                variant.values().remove(ColumnRole.SKU);
                variant.addAttribute("skus", skus);
            }
        }
        return variant;
    }
}
