package dev.aisle.engine.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Tells from a path of categories whether it holds accessories alone. Its words for accessories may be of any language. */
public final class AccessoryCategories {
    private static final List<String> MARKS = Language.SHARED.list("accessory_categories");
    private static final Set<String> CONJUNCTIONS = Language.SHARED.set("conjunctions");
    private static final Set<String> DEPARTMENTS = Language.SHARED.set("departments");
    private static final String JOINING_SIGNS = "&+,/;|";

    private AccessoryCategories() {}

    /**
     * {@code Phone Accessories > Batteries} and {@code Accessories > Cases} do. {@code Phones & Accessories} does not, nor
     * does {@code Accessories > Watches}, where a kind of product follows the name of a department.
     */
    public static boolean holdsAccessories(List<String> path, Language language) {
        boolean inDepartment = false;
        for (int level = 0; level < path.size(); level++) {
            String name = PlainText.folded(PlainText.ofName(path.get(level)));
            if (hasMark(name) && namesOnlyAccessories(name, language)) {
                if (level == path.size() - 1 || !isDepartment(name, language)) {
                    return true;
                }
                inDepartment = true;
            } else if (inDepartment && namesOnlyAccessories(name, language)) {
                return true;
            }
        }
        return false;
    }

    private static boolean namesOnlyAccessories(String name, Language language) {
        for (List<String> part : parts(name, language)) {
            if (!hasMark(String.join(" ", part)) && part.stream().noneMatch(language::isAccessoryNoun)) {
                return false;
            }
        }
        return true;
    }

    /** The words of each thing that a name lists. {@code Handy- und Tabletzubehör} is one thing. */
    private static List<List<String>> parts(String name, Language language) {
        List<List<String>> parts = new ArrayList<>(List.of(new ArrayList<>()));
        int end = 0;
        boolean goesOn = false;
        for (Token token : Tokenizer.ofQuery(name, language)) {
            boolean isConjunction =
                    CONJUNCTIONS.contains(token.text()) && !token.isGlued() && !name.startsWith("-", token.end());
            String gap = name.substring(Math.min(end, token.start()), token.start());
            goesOn |= gap.startsWith("- ") || gap.startsWith("-,");
            boolean joins = isConjunction || gap.chars().anyMatch(sign -> JOINING_SIGNS.indexOf(sign) >= 0);
            if (joins && !goesOn && !parts.getLast().isEmpty()) {
                parts.add(new ArrayList<>());
            }
            if (!isConjunction) {
                parts.getLast().add(token.text());
                goesOn = false;
            }
            end = token.end();
        }
        return parts;
    }

    /** Whether a name says nothing of what its accessories go with. */
    private static boolean isDepartment(String name, Language language) {
        return Tokenizer.ofQuery(name, language).stream()
                .map(Token::text)
                .allMatch(word -> MARKS.stream().anyMatch(word::startsWith)
                        || DEPARTMENTS.contains(word)
                        || language.isStopWord(word));
    }

    private static boolean hasMark(String text) {
        for (String mark : MARKS) {
            if (text.contains(mark)) {
                return true;
            }
        }
        return false;
    }
}
