package dev.aisle.engine.index.signals;

import dev.aisle.engine.analysis.Language;
import dev.aisle.engine.codec.SidecarFile;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayDeque;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.StringHelper;
import org.jspecify.annotations.Nullable;

/** Reads the signals file. Thread-safe until closed. */
public final class SignalsFile implements AutoCloseable {
    /** What the file is called beside the segments. */
    public static final String NAME = "behaviour";

    static final String FORMAT = "AisleBehaviour";
    static final int VERSION = 1;

    /** In the index of query words, the prefix of a stem or of several words joined without their spaces. */
    static final String LOOSE = " ";

    /**
     * Marks the long before the parts' offsets as the offset of the list of {@linkplain NamedTable named tables}. In a file
     * without that list, an offset stands there, which is never negative.
     */
    static final long HAS_NAMED_TABLES = Long.MIN_VALUE;

    /** The file's tables, in the order in which they are written. The file ends with the offset of each. */
    enum Part {
        PEOPLE,
        PRODUCTS,
        COHORTS,
        QUERIES,
        QUERY_NUMBERS,
        QUERY_WORDS
    }

    private final SidecarFile file;
    private final MappedTable people;
    private final MappedTable products;
    private final MappedTable cohorts;
    private final MappedTable queries;
    private final MappedTable queryNumbers;
    private final MappedTable queryWords;
    private final MappedTable named;

    /** The people who share a trait, and what they like. */
    public record Cohort(int people, Affinities likes) {}

    private SignalsFile(SidecarFile file) {
        this.file = file;
        MemorySegment body = file.body();
        var tables = new ArrayDeque<MappedTable>();
        for (long place = body.byteSize() - (long) Part.values().length * Long.BYTES;
                place < body.byteSize();
                place += Long.BYTES) {
            tables.add(new MappedTable(body, body.get(SidecarFile.LONG, place)));
        }
        people = tables.remove();
        products = tables.remove();
        cohorts = tables.remove();
        queries = tables.remove();
        queryNumbers = tables.remove();
        queryWords = tables.remove();
        long list = body.get(SidecarFile.LONG, body.byteSize() - (Part.values().length + 1L) * Long.BYTES);
        named = list < 0 ? new MappedTable(body, list & ~HAS_NAMED_TABLES) : MappedTable.EMPTY;
    }

    public static SignalsFile open(Path path) throws IOException {
        return new SignalsFile(SidecarFile.open(path, FORMAT, VERSION, new byte[StringHelper.ID_LENGTH]));
    }

    /** A {@linkplain NamedTable named table}, which is empty if the file lacks it. */
    MappedTable table(String name) throws IOException {
        DataInput start = named.find(new BytesRef(name));
        return start == null ? MappedTable.EMPTY : new MappedTable(file.body(), start.readVInt());
    }

    /** The table of the named tables, whose keys are their names. */
    MappedTable namedTables() {
        return named;
    }

    MappedTable part(Part part) {
        return switch (part) {
            case PEOPLE -> people;
            case PRODUCTS -> products;
            case COHORTS -> cohorts;
            case QUERIES -> queries;
            case QUERY_NUMBERS -> queryNumbers;
            case QUERY_WORDS -> queryWords;
        };
    }

    /** How many people have a profile. They are numbered from 0, in the order of their keys as unsigned numbers. */
    public int people() {
        return people.size();
    }

    public long personKey(int person) {
        return MappedTable.numberOf(people.key(person));
    }

    public int products() {
        return products.size();
    }

    public BytesRef productKey(int product) {
        return products.key(product);
    }

    /** The sum of one vote of up to 1 from each person who showed interest, decayed by its age. */
    public float popularity(int product) throws IOException {
        return Float.intBitsToFloat(products.value(product).readInt());
    }

    /** What the people who like a product also like. */
    public Affinities neighbours(int product) throws IOException {
        DataInput in = products.value(product);
        in.skipBytes(Float.BYTES);
        return Affinities.read(in);
    }

    public Affinities profile(long person) throws IOException {
        DataInput in = people.find(MappedTable.keyOf(person));
        return in == null ? Affinities.NONE : Affinities.read(in);
    }

    public Cohort cohort(long trait) throws IOException {
        DataInput in = cohorts.find(MappedTable.keyOf(trait));
        return in == null ? new Cohort(0, Affinities.NONE) : new Cohort(in.readVInt(), Affinities.read(in));
    }

    /** How many past queries there are. They are numbered from 0, those that the most people made first. */
    public int queries() {
        return queries.size();
    }

    public PastQuery query(int number) throws IOException {
        return PastQuery.read(queries.key(number).utf8ToString(), queries.value(number));
    }

    public @Nullable PastQuery query(String normalized) throws IOException {
        DataInput in = queryNumbers.find(new BytesRef(normalized));
        return in == null ? null : query(in.readVInt());
    }

    /**
     * A new set of the numbers of the queries that hold a word, or with {@code asPrefix} a word that begins with it. If
     * none does, those that hold its stem or spell it as several words.
     */
    public FixedBitSet queriesWith(String spelled, boolean asPrefix, Language language) throws IOException {
        var numbers = new FixedBitSet(queries.size());
        addQueriesWith(spelled, asPrefix, numbers);
        if (numbers.scanIsEmpty()) {
            addQueriesWith(LOOSE + spelled, asPrefix, numbers);
            addQueriesWith(LOOSE + language.stem(spelled), false, numbers);
        }
        return numbers;
    }

    private void addQueriesWith(String spelled, boolean asPrefix, FixedBitSet numbers) throws IOException {
        var word = new BytesRef(spelled);
        for (int entry = queryWords.ceiling(word); entry < queryWords.size(); entry++) {
            BytesRef found = queryWords.key(entry);
            if (asPrefix ? !StringHelper.startsWith(found, word) : !found.bytesEquals(word)) {
                break;
            }
            DataInput in = queryWords.value(entry);
            for (int count = in.readVInt(); count > 0; count--) {
                numbers.set(in.readVInt());
            }
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
