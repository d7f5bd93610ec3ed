package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.record.StableIds;
import dev.aisle.builder.file.TableRow;
import java.util.ArrayList;
import java.util.List;

/** Makes a product's variants, with what they inherit and all that their ids depend on. */
record PlatformVariants(PlatformTable table, PlatformOptions options) {
    List<PlatformVariant> of(PlatformProducts.ProductRows product) {
        TableRow head = product.head();
        if (head == null) {
            return List.of();
        }
        var variants = new ArrayList<PlatformVariant>();
        if (product.variants().isEmpty() || table.platform().hasUntitledVariants()) {
            variants.add(variant(head, head));
        }
        if (product.variants().isEmpty()) {
            return variants;
        }
        MappedRow parent = read(head, head).values();
        String group = IdAssigner.ofProduct(parent);
        for (TableRow row : product.variants()) {
            PlatformVariant variant = variant(row, head);
            MappedRow values = variant.values();
            if (!table.platform().hasUntitledVariants()) {
                PlatformPrices.inherit(values, parent);
            }
            values.inherit(parent);
            if (table.platform().numbersVariantsApart() && values.has(ColumnRole.ID)) {
                values.set(ColumnRole.ID, StableIds.of(group, List.of(values.text(ColumnRole.ID))));
            }
            variants.add(variant);
        }
        variants.forEach(variant -> variant.values().set(ColumnRole.GROUP, group));
        return variants;
    }

    private PlatformVariant variant(TableRow row, TableRow head) {
        PlatformVariant variant = read(row, head);
        options.addChosen(variant);
        return variant;
    }

    private PlatformVariant read(TableRow row, TableRow head) {
        var variant = new PlatformVariant(table.mapping().row(row), row, head);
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
