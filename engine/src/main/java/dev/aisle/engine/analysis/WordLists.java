package dev.aisle.engine.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Named lists of words or phrases, from a properties file in UTF-8: {@code name = one, two words, three}. Each call
 * splits its list anew, so keep the result. Thread-safe.
 */
public final class WordLists {
    private final Properties lists = new Properties();

    /** Reads a resource whose path is relative to the package of {@code owner}. */
    public WordLists(Class<?> owner, String file) {
        try (Reader text = new InputStreamReader(requireNonNull(owner.getResourceAsStream(file), file), UTF_8)) {
            lists.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The list as it is written, unsplit. Empty if the file has no such list. */
    public String text(String name) {
        return lists.getProperty(name, "");
    }

    /** In the order of the file. Empty if the file has no such list. */
    public List<String> list(String name) {
        return Stream.of(text(name).split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public Set<String> set(String name) {
        return Set.copyOf(list(name));
    }

    /** Inverts the lists with a prefix: for {@code unit.}, {@code unit.lb = pound} maps {@code pound} to {@code lb}. */
    public Map<String, String> namesByWord(String prefix) {
        Map<String, String> names = new HashMap<>();
        for (String name : lists.stringPropertyNames()) {
            if (name.startsWith(prefix)) {
                list(name).forEach(word -> names.put(word, name.substring(prefix.length())));
            }
        }
        return Map.copyOf(names);
    }
}
