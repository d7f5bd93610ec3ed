package dev.aisle.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The place of a size between the smallest and the largest. Numbers and ages come first, then letter sizes, then sizes
 * with a name, such as {@code Queen} and {@code One Size}, and last any other text.
 *
 * @param steps its numbers within that scale, the most telling first
 */
public record SizeOrder(Scale scale, List<Double> steps) implements Comparable<SizeOrder> {
    private static final WordLists WORDS = new WordLists(SizeOrder.class, "size-order.properties");
    private static final List<String> FIELDS = WORDS.list("fields");
    private static final Map<String, String> STEPS = WORDS.namesByWord("step.");
    private static final List<String> NAMED = WORDS.list("named");
    private static final List<String> INFANTS = WORDS.list("infants");
    private static final Set<String> PREFIXES = WORDS.set("prefixes");
    private static final Map<String, String> DIVISORS = WORDS.namesByWord("per.");
    private static final Map<String, String> FACTORS = WORDS.namesByWord("times.");
    private static final int SHORTEST_COMPOUND_END = 5;
    private static final String EXTRA = "extra";
    private static final SizeOrder NONE = new SizeOrder(Scale.NONE, List.of());

    /** The kinds of size, in their order. */
    public enum Scale {
        INFANT,
        NUMBERS,
        LETTERS,
        NAMED,
        NONE
    }

    /** Whether a field's name says that it holds sizes, as {@code size} and {@code custom_attributes.Schuhgröße} do. */
    public static boolean isSizeField(String field) {
        for (Token word : Tokenizer.ofQuery(field.substring(field.lastIndexOf('.') + 1), Language.EN)) {
            for (String name : FIELDS) {
                if (word.text().equals(name)
                        || (word.text().endsWith(name)
                                && (name.length() >= SHORTEST_COMPOUND_END || name.equals("size")))) {
                    return true;
                }
            }
        }
        return false;
    }

    public static SizeOrder of(double number) {
        return new SizeOrder(Scale.NUMBERS, List.of(number));
    }

    public static SizeOrder of(String text) {
        String whole = Tokenizer.lettersAndDigits(text);
        if (NAMED.contains(whole)) {
            return new SizeOrder(Scale.NAMED, List.of((double) NAMED.indexOf(whole)));
        }
        if (INFANTS.contains(whole)) {
            return new SizeOrder(Scale.INFANT, List.of((double) INFANTS.indexOf(whole)));
        }
        List<Token> tokens = Tokenizer.ofQuery(text, Language.EN);
        int first = 0;
        while (first < tokens.size() && PREFIXES.contains(tokens.get(first).text())) {
            first++;
        }
        List<Token> size = tokens.subList(first, tokens.size());
        List<Double> letters = letterSteps(size);
        if (!letters.isEmpty()) {
            return new SizeOrder(Scale.LETTERS, letters);
        }
        return size.isEmpty() || size.getFirst().kind() != Token.Kind.NUMBER
                ? NONE
                : new SizeOrder(Scale.NUMBERS, numbers(size, text.startsWith("-")));
    }

    public boolean isSize() {
        return scale != Scale.NONE;
    }

    /** Two spellings of one size tie, and so do all texts that are no size. */
    @Override
    public int compareTo(SizeOrder other) {
        int order = scale.compareTo(other.scale);
        for (int i = 0; order == 0 && i < Math.min(steps.size(), other.steps.size()); i++) {
            order = Double.compare(steps.get(i), other.steps.get(i));
        }
        return order != 0 ? order : Integer.compare(steps.size(), other.steps.size());
    }

    /** The steps from medium of the letter sizes that some tokens begin with: 3 for {@code 2XL}, and -1, 0 for {@code S/M}. */
    private static List<Double> letterSteps(List<Token> tokens) {
        List<Double> steps = new ArrayList<>();
        int extras = 0;
        int times = -1;
        for (Token token : tokens) {
            if (token.kind() == Token.Kind.NUMBER) {
                if (times >= 0 || token.text().length() > 2 || token.text().indexOf('.') >= 0) {
                    break;
                }
                times = Integer.parseInt(token.text());
                continue;
            }
            String word = token.spelled();
            while (word.startsWith("x") || word.startsWith(EXTRA)) {
                word = word.substring(word.startsWith(EXTRA) ? EXTRA.length() : 1);
                extras++;
            }
            if (word.isEmpty()) {
                continue;
            }
            Double step = step(STEPS.get(word), extras, times);
            if (step == null) {
                return steps;
            }
            steps.add(step);
            extras = 0;
            times = -1;
        }
        if (extras > 0 && times >= 0) {
            steps.add(1.0 + times); // The plus sizes 1X and 2X.
        }
        return steps;
    }

    /** Null for a word that is no letter size. After a number it is none without an x: {@code 32L}, {@code 3M}. */
    private static @Nullable Double step(@Nullable String base, int extras, int times) {
        return base == null || (times >= 0 && extras == 0)
                ? null
                : Double.parseDouble(base) * (1 + Math.max(extras, times));
    }

    /** Each number in the next unit that follows it, so that both of {@code 3-6 months} are months. */
    private static List<Double> numbers(List<Token> tokens, boolean isNegative) {
        List<Double> numbers = new ArrayList<>();
        double factor = 1;
        for (Token token : tokens.reversed()) {
            String text = token.text();
            if (token.kind() != Token.Kind.NUMBER) {
                factor = Double.parseDouble(FACTORS.getOrDefault(text, "1"))
                        / Double.parseDouble(DIVISORS.getOrDefault(text, "1"));
            } else {
                double number = Double.parseDouble(text);
                numbers.addFirst(number == 0 ? 1.0 - text.length() : number * factor); // 00 is smaller than 0.
            }
        }
        numbers.set(0, isNegative ? -numbers.getFirst() : numbers.getFirst());
        return numbers;
    }
}
