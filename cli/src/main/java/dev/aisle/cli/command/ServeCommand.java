package dev.aisle.cli.command;

import dev.aisle.cli.gateway.LocalGateway;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(
        name = "serve",
        header = "Serve a store's indexes over HTTP.",
        description = "Requests go to the same handlers that are deployed to Lambda, and writes are built at once. New"
                + " publications and keys take effect within seconds. Ctrl-C stops it.",
        footer = {
            "",
            "Example:",
            "  aisle serve --store shop",
            "  curl -H \"X-API-Key: $KEY\" 'http://127.0.0.1:8080/v1/search?q=tent'"
        })
final class ServeCommand implements Callable<Integer> {
    private final Shell shell;

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    ListenOptions listen = new ListenOptions();

    ServeCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException {
        try (ObjectStore store = location.open(shell);
                var scratch = new Scratch(shell);
                LocalGateway gateway = listen.bind(shell);
                var functions = new LocalFunctions(shell, store, scratch)) {
            if (functions.start().isEmpty()) {
                shell.warn(store.location() + " has no index to serve yet; publish one with 'aisle build'");
            }
            gateway.start(functions, new FailureReporter(shell)::report, shell::warn);
            shell.print("Serving " + store.location() + " at " + gateway.address());
            shell.terminal().flush();
            gateway.await();
        }
        return ExitCode.OK;
    }
}
