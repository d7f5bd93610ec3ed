package dev.aisle.cli.command;

import dev.aisle.builder.build.BuildRequest;
import dev.aisle.builder.build.BuildResult;
import dev.aisle.cli.terminal.Text;
import dev.aisle.cli.terminal.TextTable;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.request.Caller;
import dev.aisle.functions.admin.PublicationRoutes;
import dev.aisle.functions.service.DifferenceList;
import dev.aisle.functions.service.ManagedIndexes;
import dev.aisle.functions.service.ProductChanges;
import dev.aisle.functions.service.PublicationHistory;
import dev.aisle.functions.serving.Host;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.publication.Author;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publications", header = "List, compare and reactivate an index's publications.")
record PublicationsCommand(Shell shell) {

    @Command(name = "list", header = "List the publications that are kept, newest first.")
    void list(@Mixin StoreOption location, @Mixin IndexOption index, @Option(names = "--json") boolean json)
            throws IOException {
        List<PublicationHistory.Summary> publications;
        try (ObjectStore store = location.open(shell)) {
            publications = withHistory(store, index, PublicationHistory::list);
        }
        if (json) {
            shell.print(PublicationRoutes.json(publications));
            return;
        }
        var table = new TextTable("NUMBER", "REASON", "CREATED", "PRODUCTS", "BY", "SUMMARY").withLastColumnWhole();
        for (PublicationHistory.Summary each : publications) {
            String authors = each.authors().stream().map(Author::label).collect(Collectors.joining(", "));
            table.add(
                    each.number(),
                    each.reason(),
                    each.createdAt(),
                    each.products(),
                    authors.isEmpty() ? "-" : authors,
                    each.words());
        }
        table.printTo(shell.terminal());
    }

    @Command(name = "compare", header = "Show how the settings and the products of two publications differ.")
    void compare(
            @Mixin StoreOption location,
            @Mixin IndexOption index,
            @Parameters(index = "0", paramLabel = "A") long from,
            @Parameters(index = "1", paramLabel = "B") long to,
            @Option(names = "--json") boolean json)
            throws IOException {
        PublicationHistory.Comparison comparison;
        try (ObjectStore store = location.open(shell)) {
            comparison = withHistory(store, index, history -> history.compare(from, to));
        }
        if (json) {
            shell.print(PublicationRoutes.json(comparison));
            return;
        }
        printDifferences(comparison.settings());
        ProductChanges products = comparison.products();
        shell.print("Products: " + products.added() + " added, " + products.removed() + " removed, "
                + products.changed() + " changed.");
    }

    @Command(name = "reactivate", header = "Publish an earlier publication's settings again.")
    void reactivate(
            @Mixin StoreOption location,
            @Mixin IndexOption index,
            @Parameters(paramLabel = "N") long number,
            @Option(names = "--with-catalog") boolean withCatalog,
            @Option(names = "--json") boolean json)
            throws IOException {
        BuildResult result;
        try (ObjectStore store = location.open(shell)) {
            withHistory(store, index, history -> history.reactivate(number, withCatalog, Author.COMMAND));
            result = ForegroundBuild.run(shell, store, BuildRequest.of(index.name, List.of()));
        }
        if (json) {
            shell.print(Json.MAPPER
                    .createObjectNode()
                    .put("publication", result.publication())
                    .put("products", result.products())
                    .put("variants", result.variants()));
        } else {
            // A server's builder may have come first, so this run need not be the one that published.
            shell.print("Publication " + result.publication() + " has the settings"
                    + (withCatalog ? " and the products" : "") + " of publication " + number + ": "
                    + Text.count(result.products(), "product") + ".");
        }
    }

    private void printDifferences(DifferenceList differences) throws IOException {
        if (differences.listed().isEmpty()) {
            shell.print("The settings are the same.");
        }
        for (DifferenceList.Worded each : differences.listed()) {
            shell.print(Text.printable(each.sentence()) + ".");
        }
        if (differences.more() > 0) {
            shell.print("And " + Text.count(differences.more(), "more difference") + ".");
        }
    }

    private <T> T withHistory(ObjectStore store, IndexOption index, IOFunction<PublicationHistory, T> use)
            throws IOException {
        index.published(shell, store);
        try (var scratch = new Scratch(shell);
                var indexes = new ManagedIndexes(store, Host.local(scratch.path()), shell.clock(), shell.log())) {
            return use.apply(new PublicationHistory(indexes, index.name, Caller.TRUSTED));
        }
    }
}
