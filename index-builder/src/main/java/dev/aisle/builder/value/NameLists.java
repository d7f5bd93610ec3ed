package dev.aisle.builder.value;

import dev.aisle.engine.analysis.WordLists;
import dev.aisle.engine.input.Header;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists of the names that shops give to columns and values, compared by {@link Header#key}. Thread-safe. */
public record NameLists(WordLists lists) {
    /** Reads {@code file} from the package of {@code owner}. */
    public NameLists(Class<?> owner, String file) {
        this(new WordLists(owner, file));
    }

    /** The words of a list as they are written, or none if the file lacks it. */
    public List<String> words(String list) {
        return lists.list(list);
    }

    public Set<String> keys(String list) {
        return Header.keys(lists.text(list));
    }

    /** Maps the key of each word to the constant that its list is named after. Of two lists, the earlier wins. */
    public <E extends Enum<E>> Map<String, E> byKey(List<E> constants) {
        var byKey = new HashMap<String, E>();
        for (E constant : constants) {
            words(constant.name()).forEach(word -> byKey.putIfAbsent(Header.key(word), constant));
        }
        return Map.copyOf(byKey);
    }

    /** For each constant, the position in the header of the earliest word of its list that is there. Sorted. */
    public <E extends Enum<E>> Map<E, Integer> positions(List<String> header, List<E> constants) {
        List<String> keys = header.stream().map(Header::key).toList();
        var found = new TreeMap<E, Integer>();
        for (E constant : constants) {
            words(constant.name()).stream()
                    .mapToInt(name -> keys.indexOf(Header.key(name)))
                    .filter(position -> position >= 0)
                    .findFirst()
                    .ifPresent(position -> found.put(constant, position));
        }
        return found;
    }
}
