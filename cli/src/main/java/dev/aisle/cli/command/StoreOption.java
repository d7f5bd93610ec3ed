package dev.aisle.cli.command;

import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --store} option. */
final class StoreOption {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--store", paramLabel = "STORE")
    private @Nullable String location;

    boolean isGiven(Shell shell) {
        return location != null || shell.environment().containsKey("AISLE_STORE");
    }

    /** The caller closes the store. */
    ObjectStore open(Shell shell) {
        String chosen = location != null ? location : shell.environment().get("AISLE_STORE");
        if (chosen == null) {
            throw new ParameterException(
                    command.commandLine(), "name a folder or s3://bucket/prefix with --store, or set AISLE_STORE");
        }
        try {
            return ObjectStores.open(chosen, shell.environment());
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
