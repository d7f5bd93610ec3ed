package dev.aisle.cli.command;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion", header = "Print a script that completes commands and options in bash and zsh.")
final class CompletionCommand implements Runnable {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Override
    public void run() {
        CommandLine aisle = command.root().commandLine();
        aisle.getOut().print(AutoComplete.bash("aisle", aisle));
        aisle.getOut().flush();
    }
}
