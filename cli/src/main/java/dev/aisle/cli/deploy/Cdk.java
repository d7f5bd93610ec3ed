package dev.aisle.cli.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The CDK command that Aisle pins, run on Aisle's app. It shares this process's terminal, so that it can ask. */
public record Cdk(Path infra, Map<String, String> environment) {

    /** Empty unless the launcher has said where Aisle is. */
    public static Optional<Cdk> of(Map<String, String> environment) {
        return Optional.ofNullable(environment.get("AISLE_HOME"))
                .map(home -> new Cdk(Path.of(home, "infra"), environment));
    }

    /** True in a checkout, which has to build the packages and fetch the CDK. A release holds both. */
    public boolean needsPreparing() {
        return Files.exists(infra.resolve("prepare"));
    }

    public void prepare() throws IOException {
        String script = infra.resolve("prepare").toString();
        run("packaging the functions", environment, List.of(script));
    }

    /** Writes the template and the packages. With no credentials in sight, the CDK does not call AWS. */
    public CloudAssembly synth(Path output, String stack, Map<String, String> context) throws IOException {
        var offline = new HashMap<>(environment);
        offline.keySet().removeIf(name -> name.startsWith("AWS_") || name.startsWith("AMAZON_"));
        offline.put("AWS_CONFIG_FILE", "/dev/null");
        offline.put("AWS_SHARED_CREDENTIALS_FILE", "/dev/null");
        offline.put("AWS_EC2_METADATA_DISABLED", "true");
        var words = new ArrayList<>(
                List.of("synth", "--no-lookups", "--no-ec2creds", "--quiet", "--output=" + output.toAbsolutePath()));
        new TreeMap<>(context).forEach((name, value) -> words.add("--context=" + name + "=" + value));
        words.add("--context=stackName=" + stack);
        cdk(offline, words);
        return new CloudAssembly(output, stack);
    }

    /** Makes the bucket and the roles that the CDK needs, once in each account and region. */
    public void bootstrap(String region, CloudAssembly assembly) throws IOException {
        cdk(in(region), List.of("bootstrap", app(assembly)));
    }

    /** Asks before it widens any permission, unless that is {@code approved}. */
    public void deploy(String region, CloudAssembly assembly, boolean approved) throws IOException {
        cdk(in(region), List.of("deploy", "--require-approval", approved ? "never" : "broadening", app(assembly)));
    }

    private static String app(CloudAssembly assembly) {
        return "--app=" + assembly.folder().toAbsolutePath();
    }

    private Map<String, String> in(String region) {
        var regional = new HashMap<>(environment);
        regional.put("AWS_REGION", region);
        return regional;
    }

    private void cdk(Map<String, String> variables, List<String> words) throws IOException {
        var command = new ArrayList<>(List.of("node", "node_modules/aws-cdk/bin/cdk"));
        command.addAll(words);
        command.add("--no-notices");
        // Where CI is set, the CDK logs to standard output, which scripts read for the template's path and the keys.
        var logsToStandardError = new HashMap<>(variables);
        logsToStandardError.put("CI", "false");
        run("cdk " + words.getFirst(), logsToStandardError, command);
    }

    private void run(String step, Map<String, String> variables, List<String> command) throws IOException {
        var builder = new ProcessBuilder(command).directory(infra.toFile()).inheritIO();
        builder.environment().clear();
        builder.environment().putAll(variables);
        builder.environment().put("CDK_DISABLE_CLI_TELEMETRY", "true");
        Process process;
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new IOException(
                    "cannot run " + command.getFirst() + "; 'aisle doctor' says which tools are missing", e);
        }
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(step + " failed; its messages above say why");
        }
    }
}
