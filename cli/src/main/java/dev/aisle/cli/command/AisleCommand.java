package dev.aisle.cli.command;

import dev.aisle.cli.terminal.Terminal;
import dev.aisle.store.publication.IndexName;
import java.io.IOException;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line, and its composition root. */
@Command(
        name = "aisle",
        description = "Product search that runs in your own AWS account.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footer = {
            "",
            "Start with:",
            "  aisle demo",
            "",
            "Then, with your own feed:",
            "  aisle build products_export.csv --store shop",
            "  aisle search \"rain jacket\" --store shop",
            "",
            "Exit status: 0 done, 1 failed, 2 wrong usage."
        })
public final class AisleCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private AisleCommand() {}

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, Map<String, String> environment, Clock clock, String... args) {
        var shell = new Shell(terminal, environment, clock);
        var failures = new FailureReporter(shell);
        CommandLine commandLine = commands(shell, args.length == 0 ? "" : args[0])
                .setOut(terminal.helpWriter())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(IndexName.class, AisleCommand::indexName)
                .setParameterExceptionHandler((e, _) -> wrongUsage(terminal, e))
                .setExecutionExceptionHandler((e, _, _) -> failures.report(e));
        try {
            int status = commandLine.execute(args);
            if (status == ExitCode.OK) terminal.flush();
            return status;
        } catch (IOException | Error e) {
            return failures.report(e);
        }
    }

    /** Reading a command's annotations is a good part of start-up, so a command that is named is the only one added. */
    private static CommandLine commands(Shell shell, String firstWord) {
        var commands = new LinkedHashMap<String, Supplier<Object>>();
        commands.put("demo", () -> new DemoCommand(shell));
        commands.put("build", () -> new BuildCommand(shell));
        commands.put("feed", () -> new FeedCommand(shell));
        commands.put("serve", () -> new ServeCommand(shell));
        commands.put("search", () -> new SearchCommand(shell));
        commands.put("interactions", () -> new InteractionsCommand(shell));
        commands.put("eval", () -> new EvalCommand(shell));
        commands.put("publications", () -> new PublicationsCommand(shell));
        commands.put("indexes", () -> new IndexesCommand(shell));
        commands.put("keys", () -> new KeysCommand(shell));
        commands.put("users", () -> new UsersCommand(shell));
        commands.put("deploy", () -> new DeployCommand(shell));
        commands.put("invoke", () -> new InvokeCommand(shell));
        commands.put("doctor", () -> new DoctorCommand(shell));
        if (commands.containsKey(firstWord)) {
            commands.keySet().retainAll(Set.of(firstWord));
        } else {
            commands.put("completion", CompletionCommand::new); // It describes all the others.
        }

        var aisle = new CommandLine(new AisleCommand());
        commands.values().forEach(command -> aisle.addSubcommand(command.get()));
        String version = AisleCommand.class.getPackage().getImplementationVersion();
        aisle.getCommandSpec().version("aisle " + Objects.requireNonNullElse(version, "(not packaged)"));
        return aisle;
    }

    private static IndexName indexName(String name) {
        if (!IndexName.isValid(name)) throw new TypeConversionException("must be " + IndexName.RULE);
        return new IndexName(name);
    }

    private static int wrongUsage(Terminal terminal, ParameterException e) {
        CommandLine command = e.getCommandLine();
        terminal.error(String.valueOf(e.getMessage()));
        if (e instanceof UnmatchedArgumentException unmatched) {
            unmatched.getSuggestions().stream().limit(1).forEach(near -> terminal.note("Did you mean " + near + "?"));
        }
        terminal.note("Run '" + command.getCommandSpec().qualifiedName() + " --help' for usage and examples.");
        return ExitCode.USAGE;
    }
}
