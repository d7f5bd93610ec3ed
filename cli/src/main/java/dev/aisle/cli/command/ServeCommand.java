package dev.aisle.cli.command;

import dev.aisle.cli.gateway.LocalGateway;
import dev.aisle.store.object.ObjectStore;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "serve", header = "Serve a store's indexes over HTTP.")
final class ServeCommand extends Subcommand {

    @Mixin
    StoreOption location = new StoreOption();

    @Mixin
    ListenOptions listen = new ListenOptions();

    @Override
    void run() throws IOException {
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
    }
}
