package dev.aisle.functions.service.products;

import dev.aisle.engine.input.InvalidInputException;

/**
 * How many more records and bytes one write may produce. Inheritance and patches let a small body stand for a great
 * many bytes, which the log and every view would then have to hold.
 */
final class WriteBudget {
    private int records = WriteBatch.MOST_RECORDS;
    private long bytes = 32 << 20;

    void spendRecords(int count) {
        records -= count;
        if (records < 0) {
            throw WriteBatch.tooManyRecords();
        }
    }

    void spendBytes(int count) {
        bytes -= count;
        if (bytes < 0) {
            throw new InvalidInputException(
                    "data", "comes to over the limit of 32 MB a write, counting whole records; send fewer at a time");
        }
    }
}
