package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Postings;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.plan.words.Zone;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * What the postings say about each query word, for a block of variants. The block is read one postings list at a time,
 * which keeps each loop tight. The tables are indexed by word, and then by a variant's index in the block. For one
 * thread.
 */
final class TermMatches {
    static final int BLOCK = 128;

    final int[] docs = new int[BLOCK];
    /** The best credit of an expansion in the title. */
    final float[][] titleCredits;
    /** The title positions of all expansions. */
    final int[][] positions;
    /** The title positions of all words together. */
    final int[] allPositions = new int[BLOCK];
    /** The greatest {@link ExpansionPostings#span} of an expansion in the title. */
    final int[][] spans;
    /** The highest impact of an expansion outside the title. */
    final float[][] otherImpacts;

    private final ScoringQuery query;
    private final List<ExpansionPostings> expansions;
    private final Postings.Cursor[][] cursors;
    private final int[] payloads = new int[BLOCK];
    private int last = Integer.MAX_VALUE;

    TermMatches(ScoringQuery query) {
        this.query = query;
        expansions = query.matcher.expansions();
        cursors = new Postings.Cursor[expansions.size()][];
        titleCredits = new float[query.size()][BLOCK];
        positions = new int[query.size()][BLOCK];
        spans = new int[query.size()][BLOCK];
        otherImpacts = new float[query.size()][BLOCK];
    }

    /** Fills the tables for the first {@code count} of {@link #docs}, which ascend. Going back reopens the postings. */
    void read(int count) throws IOException {
        if (docs[0] <= last) {
            rewind();
        }
        last = docs[count - 1];
        Arrays.fill(allPositions, 0, count, 0);
        for (int word = 0; word < query.size(); word++) {
            Arrays.fill(titleCredits[word], 0, count, 0);
            Arrays.fill(positions[word], 0, count, 0);
            Arrays.fill(spans[word], 0, count, 0);
            Arrays.fill(otherImpacts[word], 0, count, 0);
        }
        for (int expansion = 0; expansion < cursors.length; expansion++) {
            boolean found = false;
            for (Postings.Cursor cursor : cursors[expansion]) {
                found |= cursor.read(docs, count, payloads);
            }
            if (found) {
                for (int words = expansions.get(expansion).words(); words != 0; words &= words - 1) {
                    credit(expansions.get(expansion), Integer.numberOfTrailingZeros(words), count);
                }
                Arrays.fill(payloads, 0, count, 0);
            }
        }
    }

    /** Reads a block of one variant. */
    void readOne(int doc) throws IOException {
        docs[0] = doc;
        read(1);
    }

    private void rewind() {
        for (int expansion = 0; expansion < cursors.length; expansion++) {
            List<Postings> postings = expansions.get(expansion).postings();
            cursors[expansion] = new Postings.Cursor[postings.size()];
            Arrays.setAll(cursors[expansion], i -> postings.get(i).cursor());
        }
    }

    private void credit(ExpansionPostings expansion, int word, int count) {
        if (expansion.zone() == Zone.TITLE) {
            float credit = expansion.type().credit();
            float[] best = titleCredits[word];
            for (int i = 0; i < count; i++) {
                positions[word][i] |= payloads[i];
                allPositions[i] |= payloads[i];
                spans[word][i] = Math.max(spans[word][i], payloads[i] == 0 ? 0 : expansion.span());
                best[i] = payloads[i] != 0 && credit > best[i] ? credit : best[i];
            }
            return;
        }
        int known = 0;
        float impact = 0;
        float[] best = otherImpacts[word];
        for (int i = 0; i < count; i++) {
            if (payloads[i] != 0) {
                if (payloads[i] != known) {
                    known = payloads[i];
                    impact = query.impact(expansion, known);
                }
                best[i] = impact > best[i] ? impact : best[i];
            }
        }
    }
}
