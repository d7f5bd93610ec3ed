package dev.aisle.cli.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;

/**
 * One product being made up. Its random numbers are seeded by its title, so that editing one line of the shop leaves
 * the other products as they were. {@link Random} is used because its sequence is the same on every JDK.
 */
final class DemoProduct {
    private static final Instant NEWEST = Instant.parse("2026-09-01T09:00:00Z");
    private static final int OLDEST_DAYS = 900;
    private static final double ON_SALE = 0.2;
    private static final double SOLD_OUT = 0.05;
    private static final double VARIANT_SOLD_OUT = 0.08;

    private final ObjectNode shared = JsonNodeFactory.instance.objectNode();
    private final Random chance;
    private final String id;
    private final String code;
    private final double price;
    private final double discount;
    private final boolean soldOut;

    DemoProduct(String brand, String title, String category, String material, double basePrice, List<String> tags) {
        chance = new Random(new Random(title.hashCode()).nextLong());
        id = slug(title);
        code = slug(brand).substring(0, 3).toUpperCase(Locale.ROOT) + "-" + (10_000 + chance.nextInt(90_000));
        price = basePrice * (0.9 + 0.2 * chance.nextDouble());
        discount = chance.nextDouble() < ON_SALE ? 0.1 * (2 + chance.nextInt(3)) : 0;
        soldOut = chance.nextDouble() < SOLD_OUT;

        shared.put("product_group_id", id).put("title", title).put("brand", brand);
        shared.put("material", material);
        List.of(category.split(" > ", -1)).forEach(shared.putArray("categories").addArray()::add);
        tags.forEach(shared.putArray("tags")::add);
        if (discount > 0) shared.withArray("tags").add("sale");
        shared.put("rating", BigDecimal.valueOf(50 - chance.nextInt(9) - chance.nextInt(9), 1));
        shared.put("popularity", Math.round(10 * Math.pow(200, chance.nextDouble())));
        Duration age = Duration.ofDays(chance.nextInt(OLDEST_DAYS));
        shared.put("created_at", NEWEST.minus(age).toString());
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(chance.nextInt(choices.size()));
    }

    void describe(String... sentences) {
        shared.put("description", String.join(" ", sentences));
    }

    void attribute(String name, JsonNode value) {
        shared.withObjectProperty("custom_attributes").set(name, value);
    }

    /** Returns a record for every size, if there are sizes, in each of one to three colours of the palette. */
    List<ObjectNode> variants(List<String> palette, Map<String, Double> sizes, UnaryOperator<String> pictureIn) {
        var colors = new ArrayList<>(palette);
        Collections.shuffle(colors, chance);
        var variants = new ArrayList<ObjectNode>();
        for (String color : colors.subList(0, 1 + chance.nextInt(Math.min(3, colors.size())))) {
            shared.put("cover_image", pictureIn.apply(color));
            if (sizes.isEmpty()) variants.add(variant(color, 1).put("color", color));
            sizes.forEach((size, factor) -> variants.add(
                    variant(color + " / " + size, factor).put("color", color).put("size", size)));
        }
        return variants;
    }

    private ObjectNode variant(String name, double priceFactor) {
        ObjectNode variant = JsonNodeFactory.instance.objectNode().put("product_id", id + "-" + slug(name));
        variant.setAll(shared);
        variant.put("variant_title", name).put("sku", code + "-" + slug(name).toUpperCase(Locale.ROOT));
        variant.put("sale_price", priceTag(price * priceFactor * (1 - discount)));
        if (discount > 0) variant.put("original_price", priceTag(price * priceFactor));
        boolean inStock = !soldOut && chance.nextDouble() >= VARIANT_SOLD_OUT;
        return variant.put("availability", inStock ? "IN_STOCK" : "OUT_OF_STOCK");
    }

    /** Rounds as shops do: 24.95, 149.00. */
    private static BigDecimal priceTag(double amount) {
        long cents = amount < 100 ? Math.round(amount) * 100 - 5 : Math.round(amount / 10) * 1000 - 100;
        return BigDecimal.valueOf(cents, 2);
    }

    private static String slug(String text) {
        return Normalizer.normalize(text.toLowerCase(Locale.ROOT).replace('ø', 'o'), Normalizer.Form.NFD)
                .replaceAll("[\\p{M}']", "")
                .replaceAll("[^a-z0-9]+", "-");
    }
}
