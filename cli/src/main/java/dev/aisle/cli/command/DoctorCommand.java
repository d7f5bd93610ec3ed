package dev.aisle.cli.command;

import dev.aisle.cli.deploy.AwsAccount;
import dev.aisle.cli.doctor.Doctor;
import dev.aisle.cli.doctor.Finding;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "doctor", header = "Check the tools, the store and every index in it, or try a running Aisle.")
final class DoctorCommand extends Subcommand {

    @Mixin
    StoreOption location = new StoreOption();

    @Option(names = "--address", paramLabel = "URL")
    private @Nullable String address;

    @Option(names = "--json")
    boolean json;

    @Override
    void run() throws IOException, InterruptedException {
        Diagnosis diagnosis = address == null ? examineStore() : tryAddress(address.replaceAll("/+$", ""));
        if (json) {
            shell.print(diagnosis.json());
        } else {
            for (String line : diagnosis.lines()) {
                shell.print(line);
            }
        }
        shell.terminal().flush();
        long faults = diagnosis.count(Finding.Level.FAULT);
        String warnings = Text.count(diagnosis.count(Finding.Level.WARNING), "warning");
        if (faults > 0) {
            throw new CommandFailure(
                    "found " + Text.count(faults, "fault") + " and " + warnings + ", each listed with its remedy");
        }
        shell.note("No fault, " + warnings + ".");
    }

    private Diagnosis examineStore() throws IOException {
        try (ObjectStore store = location.isGiven(shell) ? location.open(shell) : null) {
            return new Diagnosis(Doctor.examine(store, shell.environment(), shell.clock()));
        }
    }

    private Diagnosis tryAddress(String url) throws IOException, InterruptedException {
        if (!url.matches("https?://(\\[[0-9a-fA-F:]+]|[A-Za-z0-9.-]+)(:\\d{1,5})?(/[\\w.~-]+)*")) {
            throw new CommandFailure("--address must be such as https://search.example.com, not " + Json.quote(url));
        }
        try (ObjectStore store = location.isGiven(shell)
                ? location.open(shell)
                : ObjectStores.open(deployedStore(url), shell.environment())) {
            return Diagnosis.ofAddress(shell, url, store);
        }
    }

    private String deployedStore(String url) {
        String remedy = "; name the store that it serves with --store";
        try (var account = new AwsAccount(shell.environment())) {
            return account.storeServedAt(url)
                    .orElseThrow(() ->
                            new CommandFailure("no stack in " + account.region() + " has the address " + url + remedy));
        } catch (IOException e) {
            throw new CommandFailure("cannot look " + url + " up in AWS (" + e.getMessage() + ")" + remedy, e);
        }
    }
}
