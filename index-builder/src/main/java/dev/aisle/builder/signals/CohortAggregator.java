package dev.aisle.builder.signals;

import dev.aisle.builder.spill.ExternalSorter;
import dev.aisle.builder.spill.SortedGroups;
import dev.aisle.engine.index.signals.Affinities;
import dev.aisle.engine.index.signals.SignalsFile;
import dev.aisle.engine.index.signals.SignalsWriter;
import dev.aisle.engine.search.profile.BehaviouralSignals;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.OutputStreamDataOutput;

/** Sums the profiles of the people who share a trait, such as a country, into its cohort. For one thread. */
final class CohortAggregator implements Closeable {
    private static final int PRODUCTS_OF_A_MEMBER = 20;

    /** A unique attribute, such as an address, gives each person a cohort too small to be served to shoppers. */
    private static final int MOST_TINY_COHORTS = 10_000;

    private final ExternalSorter<byte[]> sorter;

    CohortAggregator(Path scratch) throws IOException {
        sorter = ExternalSorter.ofBytes(scratch.resolve("sort-cohorts"));
    }

    /** Adds a member to the cohort of a trait. Call it at most once for each person and trait. */
    void add(long trait, Affinities profile) throws IOException {
        if (profile.size() > 0) {
            var bytes = new ByteArrayOutputStream();
            bytes.write(ByteBuffer.allocate(Long.BYTES).putLong(trait).array());
            profile.write(new OutputStreamDataOutput(bytes), PRODUCTS_OF_A_MEMBER);
            sorter.add(bytes.toByteArray());
        }
    }

    void write(SignalsWriter out) throws IOException {
        int tiny = 0;
        var members =
                new SortedGroups<>(sorter.sorted(), row -> ByteBuffer.wrap(row).getLong());
        for (Long trait = members.nextKey(); trait != null; trait = members.nextKey()) {
            Map<Integer, Float> sums = new HashMap<>();
            int people = 0;
            for (byte[] row = members.next(); row != null; row = members.next()) {
                Affinities profile = Affinities.read(new ByteArrayDataInput(row, Long.BYTES, row.length - Long.BYTES));
                for (int i = 0; i < profile.size(); i++) {
                    sums.merge(profile.product(i), profile.weight(i), Float::sum);
                }
                people++;
            }
            if (people >= BehaviouralSignals.FEWEST_PEOPLE || tiny++ < MOST_TINY_COHORTS) {
                float highest = Collections.max(sums.values());
                out.cohort(
                        trait,
                        new SignalsFile.Cohort(
                                people, Affinities.top(sums, SignalsWriter.MOST_IN_COHORT, sum -> sum / highest)));
            }
        }
    }

    @Override
    public void close() throws IOException {
        sorter.close();
    }
}
