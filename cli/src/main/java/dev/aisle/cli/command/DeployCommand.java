package dev.aisle.cli.command;

import dev.aisle.builder.snapshot.DeploymentLock;
import dev.aisle.cli.deploy.AwsAccount;
import dev.aisle.cli.deploy.Cdk;
import dev.aisle.cli.deploy.CloudAssembly;
import dev.aisle.cli.deploy.StackOutputs;
import dev.aisle.cli.doctor.Finding;
import dev.aisle.cli.terminal.Terminal;
import dev.aisle.store.installation.Installation;
import dev.aisle.store.installation.ServingMemory;
import dev.aisle.store.keys.KeyKind;
import dev.aisle.store.keys.Keys;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "deploy",
        header = "Install Aisle in your AWS account, or update it.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class DeployCommand extends Subcommand {
    /** Lambda's limit, however short the calls are. The CDK app, which shares no code with the command, has it too. */
    private static final int CALLS_PER_SECOND_AND_UNIT = 10;

    @Option(names = "--name", paramLabel = "STACK")
    String name = "Aisle";

    @Option(names = "--yes")
    boolean approved;

    @Option(names = "--synth", arity = "0..1", fallbackValue = "cdk.out", paramLabel = "FOLDER")
    private @Nullable Path synth;

    @Mixin
    StackOptions options = new StackOptions();

    @Override
    void run() throws IOException, InterruptedException {
        if (!name.matches("[A-Za-z][A-Za-z0-9-]{0,63}")) {
            throw new CommandFailure("--name must be a letter and then up to 63 letters, digits and hyphens");
        }
        Cdk cdk = Cdk.of(shell.environment())
                .orElseThrow(() -> new CommandFailure("AISLE_HOME is not set; run the aisle script, which sets it"));
        if (synth != null) {
            prepare(cdk);
            shell.print(cdk.synth(synth, name, options.context()).template().toString());
            return;
        }
        StackOutputs outputs = deploy(cdk);
        try (ObjectStore store = ObjectStores.open(outputs.store(), shell.environment())) {
            introduce(outputs, store);
            check(outputs, store);
        }
        advise(outputs);
    }

    private StackOutputs deploy(Cdk cdk) throws IOException {
        try (var account = new AwsAccount(shell.environment());
                var scratch = new Scratch(shell)) {
            StackOutputs before = account.deployed(name).orElse(null);
            if (before != null) requireRoom(before);
            prepare(cdk);
            CloudAssembly assembly = synthWithinLimits(cdk, scratch.path(), account, before);
            if (!account.isBootstrapped()) {
                shell.note("Setting the CDK up in " + account.region() + ", which is needed once.");
                cdk.bootstrap(account.region(), assembly);
            }
            if (before == null) {
                cdk.deploy(account.region(), assembly, approved);
            } else {
                try (ObjectStore store = ObjectStores.open(before.store(), shell.environment());
                        var lock = new DeploymentLock(store, account.lambda(), shell.clock(), shell::note)) {
                    lock.acquire(account.stackVersions(name));
                    cdk.deploy(account.region(), assembly, approved);
                }
            }
            return account.deployed(name)
                    .orElseThrow(() -> new CommandFailure("the stack " + name + " was not deployed"));
        }
    }

    /** Checks the template against the account's concurrency limit, which CloudFormation would hit only halfway. */
    private CloudAssembly synthWithinLimits(Cdk cdk, Path folder, AwsAccount account, @Nullable StackOutputs before)
            throws IOException {
        var context = new HashMap<>(before == null ? Map.of() : before.options());
        context.putAll(options.context());
        CloudAssembly assembly = cdk.synth(folder, name, context);
        int needed = assembly.reservedConcurrency();
        int spare = account.reservableConcurrency() + (before == null ? 0 : account.reservedBy(name));
        if (needed > spare) {
            if (before != null || options.reserve != null) {
                throw new CommandFailure(
                        ("these options reserve a Lambda concurrency of %d, and the account can spare %d;"
                                        + " ask AWS to raise its limit, lower --rate or --concurrency, or deploy with --no-reserve")
                                .formatted(needed, spare));
            }
            shell.warn("this account's Lambda concurrency is too low to reserve from, so the account's"
                    + " own limit is the cap; once AWS has raised it, deploy with --reserve");
            context.put("reserve", "false");
            assembly = cdk.synth(folder, name, context);
        }
        int admitted = account.unreservedConcurrency() * CALLS_PER_SECOND_AND_UNIT;
        if (assembly.reservedConcurrency() == 0 && assembly.searchRate() > admitted) {
            shell.warn(
                    "Lambda admits %d calls a second in this account, so the rate of %d cannot be reached; ask AWS to raise its concurrency"
                            .formatted(admitted, assembly.searchRate()));
        }
        return assembly;
    }

    private void prepare(Cdk cdk) throws IOException {
        if (cdk.needsPreparing()) {
            shell.note("Packaging the functions.");
            cdk.prepare();
        }
    }

    /** A function that is made too small for the indexes would serve none of them. */
    private void requireRoom(StackOutputs deployed) throws IOException {
        int least = Math.min(
                Objects.requireNonNullElse(options.searchMemory, Integer.MAX_VALUE),
                Objects.requireNonNullElse(options.writeMemory, Integer.MAX_VALUE));
        if (least < 1 || least >= deployed.memory().megabytes()) return;
        try (ObjectStore store = ObjectStores.open(deployed.store(), shell.environment())) {
            Map<IndexName, Long> sizes = Installation.sizes(store, shell.clock());
            var memory = new ServingMemory(least);
            if (!memory.fits(sizes)) {
                throw new CommandFailure("the published indexes need " + memory.compare(ServingMemory.needed(sizes)));
            }
        }
    }

    /** Each key is shown as soon as it is made, so that a later failure loses none. */
    private void introduce(StackOutputs outputs, ObjectStore store) throws IOException {
        Terminal terminal = shell.terminal();
        terminal.print("Address          " + outputs.address());
        terminal.print("Store            " + outputs.store());
        terminal.flush();
        new Installation(store).state(outputs.memory());
        var keys = new Keys(store, shell.clock());
        if (keys.list().isEmpty()) {
            terminal.print("Publishable key  " + keys.create(KeyKind.PUBLISHABLE));
            terminal.flush();
            terminal.print("Secret key       " + keys.create(KeyKind.SECRET));
            terminal.flush();
            terminal.note("Keep the keys: they cannot be shown again.");
        }
    }

    /** At the gateway's own address, since a new domain has no CNAME record yet. */
    private void check(StackOutputs outputs, ObjectStore store) throws InterruptedException {
        shell.note("Trying the stack with an index of one product.");
        Diagnosis diagnosis = Diagnosis.ofAddress(shell, outputs.gatewayAddress(), store);
        diagnosis.lines().forEach(shell::note);
        if (diagnosis.count(Finding.Level.FAULT) > 0) {
            throw new CommandFailure("the stack is deployed but does not work, as listed above; to try it again, run"
                    + " aisle doctor --address " + outputs.gatewayAddress());
        }
    }

    private void advise(StackOutputs outputs) {
        if (outputs.dnsTarget() != null) {
            shell.note("The domain needs a CNAME record that names " + outputs.dnsTarget() + ".");
        }
        shell.note("Aisle works. To publish a feed, and to log in at " + outputs.address() + "/console:");
        shell.note("  aisle build FEED --store " + outputs.store());
        shell.note(
                "  aisle users add NAME --role admin --password-stdin --store " + outputs.store() + " < PASSWORD_FILE");
    }
}
