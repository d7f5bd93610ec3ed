package dev.aisle.engine.index.signals;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.analysis.Token;
import dev.aisle.engine.analysis.Tokenizer;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IntsRefBuilder;
import org.apache.lucene.util.StringHelper;

/**
 * Writes the signals file from front to back: all people, all products, all cohorts, and then the queries. People and
 * cohorts must come in the order of their keys as unsigned numbers. For one thread.
 */
public final class SignalsWriter implements Closeable {
    public static final int LONGEST_PROFILE = 200;
    public static final int MOST_NEIGHBOURS = 30;
    public static final int MOST_IN_COHORT = 50;

    private final IndexOutput out;
    private final long bodyStart;
    private final List<Long> tables = new ArrayList<>();
    private final IntsRefBuilder offsets = new IntsRefBuilder();
    private final Deque<SignalsFile.Part> parts = new ArrayDeque<>(List.of(SignalsFile.Part.values()));

    private final SortedMap<String, NamedTable> named = new TreeMap<>();

    public SignalsWriter(Path path) throws IOException {
        out = new OutputStreamIndexOutput(path.toString(), SignalsFile.NAME, Files.newOutputStream(path), 1 << 16);
        CodecUtil.writeIndexHeader(out, SignalsFile.FORMAT, SignalsFile.VERSION, new byte[StringHelper.ID_LENGTH], "");
        bodyStart = out.getFilePointer();
    }

    public void person(long key, Affinities profile) throws IOException {
        begin(SignalsFile.Part.PEOPLE, MappedTable.keyOf(key));
        profile.write(out, LONGEST_PROFILE);
    }

    /** Writes one of another file's people as they stand there. That file must number its products as this one does. */
    public void copyPerson(SignalsFile from, int person) throws IOException {
        copy(from, SignalsFile.Part.PEOPLE, person);
    }

    /** Products are numbered as they come. */
    public void product(String key, float popularity, Affinities neighbours) throws IOException {
        begin(SignalsFile.Part.PRODUCTS, new BytesRef(key));
        out.writeInt(Float.floatToIntBits(popularity));
        neighbours.write(out, MOST_NEIGHBOURS);
    }

    public void cohort(long trait, SignalsFile.Cohort cohort) throws IOException {
        begin(SignalsFile.Part.COHORTS, MappedTable.keyOf(trait));
        out.writeVInt(cohort.people());
        cohort.likes().write(out, MOST_IN_COHORT);
    }

    /** A further table, which may be filled at any time before {@link #finish}. */
    NamedTable table(String name) {
        return named.computeIfAbsent(name, _ -> new NamedTable());
    }

    /** Writes the queries, of which those that the most people made must come first, and ends the file. */
    public void finish(List<PastQuery> queries, Language language) throws IOException {
        SortedMap<BytesRef, Integer> numbers = new TreeMap<>();
        SortedMap<BytesRef, List<Integer>> words = new TreeMap<>();
        for (PastQuery query : queries) {
            int number = numbers.size();
            begin(SignalsFile.Part.QUERIES, new BytesRef(query.text()));
            query.write(out);
            numbers.put(new BytesRef(query.text()), number);
            for (String word : spellings(Tokenizer.ofQuery(query.text(), language), language)) {
                words.computeIfAbsent(new BytesRef(word), _ -> new ArrayList<>())
                        .add(number);
            }
        }
        for (var entry : numbers.entrySet()) {
            begin(SignalsFile.Part.QUERY_NUMBERS, entry.getKey());
            out.writeVInt(entry.getValue());
        }
        for (var entry : words.entrySet()) {
            begin(SignalsFile.Part.QUERY_WORDS, entry.getKey());
            out.writeVInt(entry.getValue().size());
            for (int number : entry.getValue()) {
                out.writeVInt(number);
            }
        }
        end();
    }

    /**
     * Ends the file with the cohorts and queries of another, and with each entry of its named tables that this one lacks.
     * That file must number its products as this one does.
     */
    public void finishWith(SignalsFile from) throws IOException {
        for (SignalsFile.Part part : EnumSet.range(SignalsFile.Part.COHORTS, SignalsFile.Part.QUERY_WORDS)) {
            for (int entry = 0; entry < from.part(part).size(); entry++) {
                copy(from, part, entry);
            }
        }
        for (int table = 0; table < from.namedTables().size(); table++) {
            String name = from.namedTables().key(table).utf8ToString();
            table(name).fillFrom(from.table(name));
        }
        end();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    /** The terms under which a query is found: each word, its stem, and the word joined with the next one or two. */
    private static Set<String> spellings(List<Token> tokens, Language language) {
        Set<String> spellings = new HashSet<>();
        for (int i = 0; i < tokens.size(); i++) {
            spellings.add(tokens.get(i).spelled());
            spellings.add(SignalsFile.LOOSE + language.stem(tokens.get(i).spelled()));
            String joined = tokens.get(i).spelled();
            for (Token next : tokens.subList(i + 1, Math.min(tokens.size(), i + 3))) {
                joined += next.spelled();
                spellings.add(SignalsFile.LOOSE + joined);
            }
        }
        return spellings;
    }

    private void copy(SignalsFile from, SignalsFile.Part part, int entry) throws IOException {
        begin(part, from.part(part).key(entry));
        byte[] value = from.part(part).valueBytes(entry);
        out.writeBytes(value, value.length);
    }

    private void end() throws IOException {
        while (!parts.isEmpty()) {
            endPart();
        }
        writeNamedTables();
        for (long table : tables) {
            out.writeLong(table);
        }
    }

    private void begin(SignalsFile.Part part, BytesRef key) throws IOException {
        while (parts.element() != part) {
            endPart();
        }
        beginEntry(key);
    }

    /** The tables, then a table of their offsets by name, and then where that one is. */
    private void writeNamedTables() throws IOException {
        var starts = new NamedTable();
        for (var table : named.entrySet()) {
            int start = write(table.getValue());
            starts.put(new BytesRef(table.getKey()), value -> value.writeVInt(start));
        }
        out.writeLong(SignalsFile.HAS_NAMED_TABLES | write(starts));
    }

    private int write(NamedTable table) throws IOException {
        for (var entry : table.entries()) {
            beginEntry(entry.getKey());
            out.writeBytes(entry.getValue(), entry.getValue().length);
        }
        return endTable();
    }

    private void endPart() throws IOException {
        tables.add((long) endTable());
        parts.remove();
    }

    private void beginEntry(BytesRef key) throws IOException {
        offsets.append(position());
        out.writeInt(key.length);
        out.writeBytes(key.bytes, key.offset, key.length);
    }

    /** Returns where the table's offsets are. */
    private int endTable() throws IOException {
        offsets.append(position());
        int start = position();
        out.writeInt(offsets.length() - 1);
        for (int i = 0; i < offsets.length(); i++) {
            out.writeInt(offsets.intAt(i));
        }
        offsets.clear();
        return start;
    }

    private int position() throws IOException {
        long position = out.getFilePointer() - bodyStart;
        if (position > Integer.MAX_VALUE) {
            throw new IOException("what shoppers did comes to over 2 GB; lower retention_days");
        }
        return (int) position;
    }
}
