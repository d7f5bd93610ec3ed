package dev.aisle.builder.backfill;

import dev.aisle.builder.feed.RowProblem;
import dev.aisle.builder.feed.format.json.JsonObjects;
import dev.aisle.builder.feed.format.json.UnparsedObject;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.file.FileOptions;
import dev.aisle.builder.file.FileSource;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.file.UnpackedFile;
import dev.aisle.builder.file.UnpackedFiles;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.builder.value.Dates;
import dev.aisle.builder.value.Decimals;
import dev.aisle.engine.events.LogItem;
import dev.aisle.engine.input.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.apache.lucene.util.IOConsumer;

/** Reads past interactions from JSON or a table, in any encoding or archive that a feed may have, in a fixed heap. */
public final class InteractionFile {
    private static final String EXPECTED =
            "interactions as JSON Lines or a table, with columns such as type, user_id, product_id and timestamp";
    private static final Set<String> WRAPPERS =
            Set.of("data", "interactions", "events", "orders", "records", "rows", "batch");
    private static final int OBJECTS_SAMPLED = 20;
    private static final int ROWS_NAMED = 20;

    private final Options options;
    private final Sink sink;
    private final List<String> notes = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> assumptions = new ArrayList<>();
    private long interactions;
    private long skipped;

    /**
     * How to read.
     *
     * @param strict whether a bad row refuses the file
     * @param progress told how many of the stored bytes have been read
     */
    public record Options(boolean strict, Instant now, Path scratch, LongConsumer progress) {}

    /** Takes the items in the order of the file. The file may still be refused after some have come. */
    public interface Sink {
        void accept(LogItem item) throws IOException;
    }

    private InteractionFile(Options options, Sink sink) {
        this.options = options;
        this.sink = sink;
    }

    /** Throws a {@link BadFileException} if the source is missing, damaged or cut off, or holds no interaction. */
    public static BackfillReport read(FileSource source, Options options, Sink sink) throws IOException {
        var reader = new InteractionFile(options, sink);
        try (var saved =
                UnpackedFiles.open(source, new FileOptions(EXPECTED, options.scratch(), null), options.progress())) {
            for (UnpackedFile file : saved.files()) {
                reader.read(file);
            }
        }
        return reader.report(source.name());
    }

    private void read(UnpackedFile file) throws IOException {
        InteractionParser parser = switch (file.kind()) {
            case TABLE -> readTable(file);
            case JSON -> readJson(file);
            case XML -> throw new BadFileException(file.name() + " is XML; expected " + EXPECTED);
        };
        assumptions.addAll(file.doubts());
        parser.assumptions().forEach(assumption -> assumptions.add(file.name() + " " + assumption));
    }

    private InteractionParser readTable(UnpackedFile file) throws IOException {
        DataTable table = file.table(InteractionColumns::score);
        var columns = new InteractionColumns(table.header());
        if (!columns.hasAny(InteractionField.USER, InteractionField.VISITOR, InteractionField.ORDER)) {
            throw new BadFileException(
                    file.name() + " has no column that says who acted; name it user_id or anonymous_id");
        }
        if (!columns.hasAny(InteractionField.PRODUCTS, InteractionField.GROUPS, InteractionField.KEYWORDS)) {
            throw new BadFileException(
                    file.name() + " has no column of products or of searches; name it product_id or keywords");
        }
        var parser = new InteractionParser(
                columns.hasAny(InteractionField.TYPE),
                Dates.of(table, columns.of(InteractionField.TIME)),
                Decimals.of(
                        table,
                        Math.max(columns.of(InteractionField.REVENUE), columns.of(InteractionField.LINE_REVENUE))),
                options.now());
        try (DataTable.Rows pass = table.rows()) {
            for (TableRow next = pass.next(); next != null; next = pass.next()) {
                TableRow row = next;
                readRow(file, row.line(), () -> parser.read(columns.read(row)));
            }
        }
        notes.add(file.name() + ": " + file.savedAs());
        if (!columns.renamed().isEmpty()) {
            notes.add("  " + String.join(", ", columns.renamed()));
        }
        return parser;
    }

    private InteractionParser readJson(UnpackedFile file) throws IOException {
        var objects = new JsonObjects(file.name(), file.utf8(), WRAPPERS);
        var members = new InteractionMembers();
        var untyped = new ArrayList<UnparsedObject>();
        UnparsedObject next = objects.next();
        for (; next != null && untyped.size() < OBJECTS_SAMPLED && !hasType(next, members); next = objects.next()) {
            untyped.add(next);
        }
        var parser = new InteractionParser(
                next != null && hasType(next, members), Dates.WITHOUT_CONTEXT, Decimals.POINT, options.now());
        IOConsumer<UnparsedObject> reader = object -> readRow(
                file,
                object.line(),
                () -> parser.read(members.read(object.content().get())));
        for (UnparsedObject object : untyped) {
            reader.accept(object);
        }
        for (; next != null; next = objects.next()) {
            reader.accept(next);
        }
        return parser;
    }

    private static boolean hasType(UnparsedObject object, InteractionMembers members) {
        try {
            return members.read(object.content().get()).containsKey(InteractionField.TYPE);
        } catch (BadValueException _) {
            return false; // The fault is reported when the row is read.
        }
    }

    private void readRow(UnpackedFile file, long line, Supplier<LogItem> row) throws IOException {
        try {
            sink.accept(row.get());
            interactions++;
        } catch (BadValueException | InvalidInputException e) {
            if (skipped++ < ROWS_NAMED) {
                problems.add(new RowProblem(file.name(), line, String.valueOf(e.getMessage())).describe());
            }
            if (options.strict()) {
                throw new BadFileException(problems.getFirst(), e);
            }
        }
    }

    private BackfillReport report(String name) {
        if (interactions == 0) {
            throw new BadFileException(name + " holds no interaction; "
                    + (problems.isEmpty() ? "expected " + EXPECTED : problems.getFirst()));
        }
        var warnings = new ArrayList<>(problems);
        if (skipped > ROWS_NAMED) {
            warnings.add("and " + (skipped - ROWS_NAMED) + " more bad rows");
        }
        warnings.addAll(assumptions);
        return new BackfillReport(interactions, skipped, notes, warnings);
    }
}
