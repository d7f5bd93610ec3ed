package dev.aisle.engine.search.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.analysis.SizeOrder;
import dev.aisle.engine.codec.ValueKey;
import dev.aisle.engine.reply.Facet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A field's commonest values among some products, and what they say of it as a facet.
 *
 * @param holders how many of the products have the field
 */
record ValueProfile(List<Facet.Value> values, boolean more, int holders) {
    private static final int LONGEST_LABEL = 40;
    private static final int MOST_WORDS = 6;
    private static final int FEW = 10;
    private static final int COMPARED = 5;

    /** No measure that a shopper reads is this large, but ids, barcodes and timestamps are. */
    private static final double LEAST_CODE = 1e7;

    private static final Set<String> FLAGS = FacetRole.WORDS.set("flags");

    /** Addresses, files, markup, data, category paths, dates, hexadecimal colours, and codes such as {@code MH01-2044}. */
    private static final Pattern NO_LABEL = Pattern.compile(
            "^/|://|^www\\.|\\.(jpe?g|png|gif|webp|svg|pdf|html?)$|<[a-z/]|[{}=|@]|\\S > \\D|\\d{4}-\\d\\d-\\d\\d|\\d\\d?[./]\\d\\d?[./]\\d{4}"
                    + "|^#\\p{XDigit}{3,8}$|^\\S*\\d{6}\\S*$|^[a-z]+[-_]?\\d+[-_][\\w-]*\\d\\d[\\w-]*$",
            Pattern.CASE_INSENSITIVE);

    /** Whether there are two values or more, and the commonest does not have nearly all the products to itself. */
    boolean offersChoice() {
        return values.size() > 1 && 50L * (sum(_ -> true) - values.getFirst().count()) >= holders;
    }

    /** Whether each of so many products has every value, so that none narrows them. */
    boolean areOnAll(int products) {
        return !more && values.stream().allMatch(value -> value.count() == products);
    }

    /** Whether most of the values are short words that a shopper can tick. */
    boolean areLabels() {
        return 4L * sum(value -> isLabel(value.value())) >= 3L * sum(_ -> true);
    }

    /** Whether a fair share of the products have a value in common with another. */
    boolean repeat() {
        return 4L * sum(value -> value.count() > 1) >= holders;
    }

    boolean areFew() {
        return !more && values.size() <= FEW;
    }

    boolean areFlags() {
        return values.stream().allMatch(value -> FLAGS.contains(text(value)));
    }

    /** Whether they are sizes such as {@code S} and {@code 32x34}, whatever the field is called. */
    boolean areSizes() {
        return values.stream().allMatch(value -> SizeOrder.of(text(value)).isSize());
    }

    /** Whether another field says the same, as a product's type often does of its category. */
    boolean echoes(ValueProfile other) {
        return !areFlags()
                && values.stream()
                        .limit(COMPARED)
                        .allMatch(value -> other.values.stream()
                                .anyMatch(same -> same.count() == value.count()
                                        && text(same).equals(text(value))));
    }

    private long sum(Predicate<Facet.Value> wanted) {
        return values.stream().filter(wanted).mapToLong(Facet.Value::count).sum();
    }

    private static boolean isLabel(JsonNode value) {
        if (value.isNumber()) {
            return Math.abs(value.doubleValue()) < LEAST_CODE;
        }
        String text = value.asText();
        return text.length() <= LONGEST_LABEL
                && text.chars().filter(c -> c == ' ').count() < MOST_WORDS
                && !NO_LABEL.matcher(text).find();
    }

    private static String text(Facet.Value value) {
        return ValueKey.fold(value.value().asText());
    }
}
