package dev.aisle.engine.search.suggest;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Sorted words in one string, searched as an implicit trie: a node is a range with a common prefix. Immutable. */
final class WordTrie {
    private final String letters;
    private final int[] starts;

    /** Takes the words with numbers from {@code from} up to but without {@code to}. */
    interface Range {
        void accept(int from, int to);
    }

    WordTrie(int size, IntFunction<String> words) {
        StringBuilder all = new StringBuilder();
        starts = new int[size + 1];
        for (int word = 0; word < size; word++) {
            starts[word + 1] = all.append(words.apply(word)).length();
        }
        letters = all.toString();
    }

    /**
     * Gives the words within a Damerau-Levenshtein distance of the typed one; if {@code begun}, those with such a
     * prefix.
     */
    void near(String typed, boolean begun, int edits, Range found) {
        new Walk(typed, begun, edits, found).visit(0, starts.length - 1, 0);
    }

    private char letter(int word, int index) {
        return letters.charAt(starts[word] + index);
    }

    /** The end of the branch that begins at {@code from}: the first word with another letter at {@code index}. */
    private int branchEnd(int from, int to, int index) {
        int low = from + 1;
        int high = to;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (letter(middle, index) == letter(from, index)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** A depth-first walk with a row of the distance matrix for each letter, pruned where a row is too large. */
    private final class Walk {
        private final String typed;
        private final boolean begun;
        private final int edits;
        private final Range found;
        private final int[][] rows;

        Walk(String typed, boolean begun, int edits, Range found) {
            this.typed = typed;
            this.begun = begun;
            this.edits = edits;
            this.found = found;
            rows = new int[typed.length() + edits + 2][typed.length() + 1];
            Arrays.setAll(rows[0], length -> length);
        }

        /** The words of the range share their first {@code depth} letters. */
        void visit(int from, int to, int depth) {
            boolean isNear = rows[depth][typed.length()] <= edits;
            if (isNear && begun) {
                found.accept(from, to);
                return;
            }
            boolean endsHere = from < to && starts[from + 1] - starts[from] == depth;
            if (isNear && endsHere) {
                found.accept(from, from + 1);
            }
            for (int word = endsHere ? from + 1 : from; word < to; ) {
                int end = branchEnd(word, to, depth);
                if (fillRow(word, depth) <= edits) {
                    visit(word, end, depth + 1);
                }
                word = end;
            }
        }

        /** Returns the least distance in the new row. */
        private int fillRow(int word, int depth) {
            char letter = letter(word, depth);
            int[] above = rows[depth];
            int[] row = rows[depth + 1];
            row[0] = depth + 1;
            int least = row[0];
            for (int i = 1; i < row.length; i++) {
                row[i] = Math.min(
                        above[i - 1] + (typed.charAt(i - 1) == letter ? 0 : 1), 1 + Math.min(above[i], row[i - 1]));
                if (i > 1
                        && depth > 0
                        && typed.charAt(i - 2) == letter
                        && typed.charAt(i - 1) == letter(word, depth - 1)) {
                    row[i] = Math.min(row[i], rows[depth - 1][i - 2] + 1);
                }
                least = Math.min(least, row[i]);
            }
            return least;
        }
    }
}
