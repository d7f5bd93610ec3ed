package dev.aisle.cli.command;

import dev.aisle.cli.terminal.Terminal;
import dev.aisle.store.publication.IndexName;
import dev.aisle.store.users.UserName;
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

/** The root of the command line, and its composition root. The text of all help is in {@code help.properties}. */
@Command(name = "aisle", resourceBundle = "dev.aisle.cli.command.help")
public final class AisleCommand {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT)
    boolean help;

    @Option(names = "--version", versionHelp = true)
    boolean version;

    final Shell shell;

    private AisleCommand(Shell shell) {
        this.shell = shell;
    }

    /** Runs one command line and returns its exit status. */
    public static int run(Terminal terminal, Map<String, String> environment, Clock clock, String... args) {
        var shell = new Shell(terminal, environment, clock);
        var failures = new FailureReporter(shell);
        CommandLine commandLine = commands(shell, args.length == 0 ? "" : args[0])
                .setOut(terminal.helpWriter())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(IndexName.class, AisleCommand::indexName)
                .registerConverter(UserName.class, AisleCommand::userName)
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
        commands.put("demo", DemoCommand::new);
        commands.put("build", BuildCommand::new);
        commands.put("update", UpdateCommand::new);
        commands.put("sources", () -> new SourcesCommand(shell));
        commands.put("feed", FeedCommand::new);
        commands.put("serve", ServeCommand::new);
        commands.put("search", SearchCommand::new);
        commands.put("interactions", InteractionsCommand::new);
        commands.put("eval", EvalCommand::new);
        commands.put("publications", () -> new PublicationsCommand(shell));
        commands.put("indexes", () -> new IndexesCommand(shell));
        commands.put("keys", () -> new KeysCommand(shell));
        commands.put("users", () -> new UsersCommand(shell));
        commands.put("deploy", DeployCommand::new);
        commands.put("invoke", InvokeCommand::new);
        commands.put("doctor", DoctorCommand::new);
        if (commands.containsKey(firstWord)) {
            commands.keySet().retainAll(Set.of(firstWord));
        } else {
            commands.put("completion", CompletionCommand::new); // It describes all the others.
        }

        var aisle = new CommandLine(new AisleCommand(shell));
        commands.values().forEach(command -> aisle.addSubcommand(command.get()));
        String version = AisleCommand.class.getPackage().getImplementationVersion();
        aisle.getCommandSpec().version("aisle " + Objects.requireNonNullElse(version, "(not packaged)"));
        return aisle;
    }

    private static IndexName indexName(String name) {
        if (!IndexName.isValid(name)) throw new TypeConversionException("must be " + IndexName.RULE);
        return new IndexName(name);
    }

    private static UserName userName(String name) {
        if (!UserName.isValid(name)) throw new TypeConversionException("must be " + UserName.RULE);
        return new UserName(name);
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
