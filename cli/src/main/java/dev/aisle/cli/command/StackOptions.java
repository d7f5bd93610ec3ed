package dev.aisle.cli.command;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that shape a stack. The CDK app has their defaults, and checks them. */
final class StackOptions {
    @Spec
    CommandSpec own = CommandSpec.create();

    @Option(names = "--search-memory", paramLabel = "MB", description = "For the search function. At first: 2048.")
    @Nullable
    Integer searchMemory;

    @Option(names = "--write-memory", paramLabel = "MB", description = "For the write function. At first: 2048.")
    @Nullable
    Integer writeMemory;

    @Option(names = "--builder-memory", paramLabel = "MB", description = "For the builder. At first: 3008.")
    @Nullable
    Integer builderMemory;

    @Option(names = "--semantic", negatable = true, description = "Give the functions the model for semantic search.")
    @Nullable
    Boolean semantic;

    @Option(names = "--rate", paramLabel = "N", description = "Requests a second that a route admits. At first: 100.")
    @Nullable
    Integer rate;

    @Option(
            names = "--concurrency",
            paramLabel = "N",
            description = "Searches that may run at once. At first: 20, or a fifth of the rate.")
    @Nullable
    Integer concurrency;

    @Option(
            names = "--reserve",
            negatable = true,
            description = "Cap each function by reserving its concurrency. At first: if the account has enough.")
    @Nullable
    Boolean reserve;

    @Option(names = "--log-days", paramLabel = "N", description = "How long logs are kept. At first: 30.")
    @Nullable
    Integer logDays;

    @Option(names = "--alarm-email", paramLabel = "ADDRESS", description = "Who hears of alarms. Empty for no one.")
    @Nullable
    String alarmEmail;

    @Option(names = "--cdn", negatable = true, description = "Put CloudFront in front.")
    @Nullable
    Boolean cdn;

    @Option(
            names = "--cache-seconds",
            paramLabel = "N",
            description = "How long CloudFront keeps a GET search. At first: 10.")
    @Nullable
    Integer cacheSeconds;

    @Option(names = "--domain", paramLabel = "HOST", description = "Your own name for the address. Empty for none.")
    @Nullable
    String domain;

    @Option(names = "--certificate", paramLabel = "ARN", description = "The domain's certificate in ACM.")
    @Nullable
    String certificate;

    /** Those that were given, under the app's names for them: {@code --log-days} is {@code logDays}. */
    Map<String, String> context() {
        var context = new HashMap<String, String>();
        for (OptionSpec option : own.options()) {
            String name = Pattern.compile("-(.)")
                    .matcher(option.longestName().substring(2))
                    .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
            Object value = option.getValue();
            if (value != null) context.put(name, value.toString());
        }
        return context;
    }
}
