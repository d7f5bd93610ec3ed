package dev.aisle.cli.command;

import dev.aisle.cli.deploy.AwsAccount;
import dev.aisle.cli.doctor.Doctor;
import dev.aisle.cli.doctor.Finding;
import dev.aisle.cli.terminal.Text;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.IOException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "doctor",
        header = "Check the tools, the store and every index in it, or try a running Aisle.",
        description = "Reads every file against its checksum, and gives each problem's remedy. With --address, it"
                + " instead builds, searches, changes and deletes an index of one product there, and names the part"
                + " that fails. It changes none of your indexes, and exits 1 if it finds a fault.",
        footer = {
            "",
            "Examples:",
            "  aisle doctor --store shop",
            "  aisle doctor --store s3://my-bucket --json | jq .healthy",
            "  aisle doctor --address https://search.example.com"
        })
final class DoctorCommand implements Callable<Integer> {
    private final Shell shell;

    @Mixin
    StoreOption location = new StoreOption();

    @Option(
            names = "--address",
            paramLabel = "URL",
            description = "Try the Aisle that answers here. Needs its --store, unless aisle deploy made it.")
    @Nullable
    String address;

    @Option(names = "--json", description = "Print {healthy, findings: [{level, subject, text}]}.")
    boolean json;

    DoctorCommand(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Diagnosis diagnosis = address == null ? examineStore() : tryAddress(address.replaceAll("/+$", ""));
        if (json) {
            shell.terminal().printJson(diagnosis.json());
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
        return ExitCode.OK;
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
