package dev.aisle.cli.doctor;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.util.IORunnable;

/** Collects findings under one subject. */
record FindingCollector(String subject, List<Finding> findings) {
    FindingCollector on(String other) {
        return new FindingCollector(other, findings);
    }

    void ok(String text) {
        add(Finding.Level.OK, text);
    }

    void warn(String text) {
        add(Finding.Level.WARNING, text);
    }

    void fault(String text) {
        add(Finding.Level.FAULT, text);
    }

    void add(Finding.Level level, String text) {
        findings.add(new Finding(level, subject, text));
    }

    /** Runs a check, and returns whether it finished. The store's exceptions name their own remedy. */
    boolean attempt(IORunnable check) {
        try {
            check.run();
            return true;
        } catch (IOException e) {
            fault(String.valueOf(e.getMessage()));
            return false;
        }
    }
}
