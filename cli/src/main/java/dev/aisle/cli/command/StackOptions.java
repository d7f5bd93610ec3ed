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

    @Option(names = "--search-memory", paramLabel = "MB")
    @Nullable
    Integer searchMemory;

    @Option(names = "--write-memory", paramLabel = "MB")
    @Nullable
    Integer writeMemory;

    @Option(names = "--builder-memory", paramLabel = "MB")
    @Nullable
    Integer builderMemory;

    @Option(names = "--pull-memory", paramLabel = "MB")
    @Nullable
    Integer pullMemory;

    @Option(names = "--semantic", negatable = true)
    @Nullable
    Boolean semantic;

    @Option(names = "--rate", paramLabel = "N")
    @Nullable
    Integer rate;

    @Option(names = "--concurrency", paramLabel = "N")
    @Nullable
    Integer concurrency;

    @Option(names = "--reserve", negatable = true)
    @Nullable
    Boolean reserve;

    @Option(names = "--log-days", paramLabel = "N")
    @Nullable
    Integer logDays;

    @Option(names = "--alarm-email", paramLabel = "ADDRESS")
    @Nullable
    String alarmEmail;

    @Option(names = "--cdn", negatable = true)
    @Nullable
    Boolean cdn;

    @Option(names = "--cache-seconds", paramLabel = "N")
    @Nullable
    Integer cacheSeconds;

    @Option(names = "--domain", paramLabel = "HOST")
    @Nullable
    String domain;

    @Option(names = "--certificate", paramLabel = "ARN")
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
