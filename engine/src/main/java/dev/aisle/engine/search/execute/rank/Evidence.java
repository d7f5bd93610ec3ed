package dev.aisle.engine.search.execute.rank;

import dev.aisle.engine.index.Postings;
import dev.aisle.engine.search.execute.match.ExpansionPostings;
import dev.aisle.engine.search.execute.match.SearchedFields;
import dev.aisle.engine.search.execute.match.WordMatcher;
import dev.aisle.engine.search.execute.match.Zone;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** What a block of variants holds of each query word. Reading by the block keeps each postings loop tight. For one thread. */
final class Evidence {
    static final int BLOCK = 128;

    final int[] docs = new int[BLOCK];
    /** By word and variant: the best credit of a source in the title. */
    final float[][] inTitle;
    /** By word and variant: the title positions of all sources. */
    final int[][] positions;
    /** By word and variant: the greatest {@link ExpansionPostings#span} of a source in the title. */
    final int[][] spans;
    /** By word and variant: the best credit of a source elsewhere, times its field's weight. */
    final float[][] elsewhere;

    private final List<ExpansionPostings> sources;
    private final SearchedFields fields;
    private final Postings.Cursor[][] cursors;
    private final int[] signals = new int[BLOCK];
    private int last = Integer.MAX_VALUE;

    Evidence(WordMatcher match, SearchedFields fields) {
        this.sources = match.expansions();
        this.fields = fields;
        this.cursors = new Postings.Cursor[sources.size()][];
        inTitle = new float[match.words().size()][BLOCK];
        positions = new int[match.words().size()][BLOCK];
        spans = new int[match.words().size()][BLOCK];
        elsewhere = new float[match.words().size()][BLOCK];
    }

    private void rewind() {
        for (int expansion = 0; expansion < cursors.length; expansion++) {
            List<Postings> postings = sources.get(expansion).postings();
            cursors[expansion] = new Postings.Cursor[postings.size()];
            Arrays.setAll(cursors[expansion], i -> postings.get(i).cursor());
        }
    }

    /** Reads the evidence for the first {@code count} of {@link #docs}, which ascend. Going back opens the postings anew. */
    void read(int count) throws IOException {
        if (docs[0] <= last) {
            rewind();
        }
        last = docs[count - 1];
        for (int word = 0; word < inTitle.length; word++) {
            Arrays.fill(inTitle[word], 0, count, 0);
            Arrays.fill(positions[word], 0, count, 0);
            Arrays.fill(spans[word], 0, count, 0);
            Arrays.fill(elsewhere[word], 0, count, 0);
        }
        for (int expansion = 0; expansion < cursors.length; expansion++) {
            boolean found = false;
            for (Postings.Cursor cursor : cursors[expansion]) {
                found |= cursor.read(docs, count, signals);
            }
            if (found) {
                for (int words = sources.get(expansion).words(); words != 0; words &= words - 1) {
                    credit(sources.get(expansion), Integer.numberOfTrailingZeros(words), count);
                }
                Arrays.fill(signals, 0, count, 0);
            }
        }
    }

    /** Reads one variant's evidence into the first place. */
    void readOne(int doc) throws IOException {
        docs[0] = doc;
        read(1);
    }

    private void credit(ExpansionPostings expansion, int word, int count) {
        float credit = expansion.type().credit();
        if (expansion.zone() == Zone.TITLE) {
            float[] best = inTitle[word];
            for (int i = 0; i < count; i++) {
                positions[word][i] |= signals[i];
                spans[word][i] = Math.max(spans[word][i], signals[i] == 0 ? 0 : expansion.span());
                best[i] = signals[i] != 0 && credit > best[i] ? credit : best[i];
            }
            return;
        }
        int known = 0;
        float value = 0;
        float[] best = elsewhere[word];
        for (int i = 0; i < count; i++) {
            if (signals[i] != 0) {
                if (signals[i] != known) {
                    known = signals[i];
                    value = credit * fields.weight(expansion.zone(), known);
                }
                best[i] = value > best[i] ? value : best[i];
            }
        }
    }
}
