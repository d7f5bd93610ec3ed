package dev.aisle.builder.value;

import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.TableRow;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the columns of a table that hold nothing but numbers. A leading zero or a barcode's length marks a code. */
public final class NumericColumns {
    private static final int MOST_DIGITS = 11;

    private final Map<Integer, Evidence> candidates = new HashMap<>();
    private final Set<Character> marksInTable = new HashSet<>();

    private NumericColumns() {}

    /** Reads the table once, and returns for each numeric one of {@code columns} a reader of its values. */
    public static Map<Integer, Decimals> of(DataTable table, List<Integer> columns) throws IOException {
        var scan = new NumericColumns();
        columns.forEach(column -> scan.candidates.put(column, new Evidence()));
        try (DataTable.Rows rows = table.rows()) {
            for (TableRow row = rows.next(); row != null && !scan.candidates.isEmpty(); row = rows.next()) {
                // A row without any digit holds units or a heading, so it does not make a column text.
                if (row.fault() == null
                        && row.cells().stream().flatMapToInt(String::chars).anyMatch(Character::isDigit)) {
                    scan.see(row);
                }
            }
        }
        return scan.readers();
    }

    private void see(TableRow row) {
        candidates.entrySet().removeIf(column -> !column.getValue().admits(row.cell(column.getKey())));
    }

    private Map<Integer, Decimals> readers() {
        candidates.values().forEach(evidence -> marksInTable.addAll(evidence.marks));
        Map<Integer, Decimals> readers = new HashMap<>();
        candidates.forEach((column, evidence) -> {
            Set<Character> marks = evidence.marks.isEmpty() ? marksInTable : evidence.marks;
            if (evidence.anyNumber && (marks.size() == 1 || !evidence.anyAmbiguous)) {
                Optional<Character> mark = marks.stream().findFirst();
                readers.put(column, new Decimals(_ -> mark));
            }
        });
        return readers;
    }

    private static final class Evidence {
        final Set<Character> marks = new HashSet<>();
        boolean anyNumber;
        boolean anyAmbiguous;

        boolean admits(String cell) {
            if (Identifiers.isNothing(cell)) {
                return true;
            }
            SpelledNumber amount = SpelledNumber.of(cell).orElse(null);
            if (amount == null || isCode(cell, amount) || !(amount.allows('.') || amount.allows(','))) {
                return false;
            }
            amount.shownMark().ifPresent(marks::add);
            anyNumber = true;
            anyAmbiguous |= amount.isAmbiguous();
            return true;
        }

        /**
         * A value with letters is text even if they could be a currency: {@code R 15} is a tyre, {@code 6 ft} a length.
         */
        private static boolean isCode(String cell, SpelledNumber amount) {
            String digits = amount.digits();
            return (digits.length() > 1 && digits.charAt(0) == '0' && Character.isDigit(digits.charAt(1)))
                    || (digits.length() > MOST_DIGITS && digits.chars().allMatch(Character::isDigit))
                    || cell.startsWith("+")
                    || cell.chars().anyMatch(Character::isLetter);
        }
    }
}
