package dev.aisle.cli.doctor;

import dev.aisle.cli.deploy.Cdk;
import java.io.File;
import java.util.Map;
import java.util.stream.Stream;

/** Looks for the tools that build and deploy Aisle, without running them. */
final class ToolCheck {
    private ToolCheck() {}

    /** @param needed whether the store is a bucket, so that a missing tool is a fault */
    static void run(Map<String, String> environment, boolean needed, FindingCollector report) {
        report.on("jdk").ok(Runtime.version() + " in " + System.getProperty("java.home"));
        String path = environment.getOrDefault("PATH", "");
        Finding.Level missing = needed ? Finding.Level.FAULT : Finding.Level.WARNING;
        look(path, "node", missing, "install Node.js, on which the CDK runs", report);
        if (Cdk.of(environment).map(Cdk::needsPreparing).orElse(true)) {
            look(path, "mvn", missing, "install Maven 3.8 or later, which packages the functions", report);
            look(path, "npm", missing, "install it with Node.js; it fetches the CDK", report);
        }
    }

    private static void look(String path, String tool, Finding.Level missing, String remedy, FindingCollector report) {
        Stream.of(path.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new File(folder, tool))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .ifPresentOrElse(
                        file -> report.on(tool).ok(file.toString()),
                        () -> report.on(tool).add(missing, "is not on the PATH; to deploy, " + remedy));
    }
}
