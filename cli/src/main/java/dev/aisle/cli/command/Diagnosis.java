package dev.aisle.cli.command;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.cli.deploy.AwsAccount;
import dev.aisle.cli.deploy.StackPart;
import dev.aisle.cli.doctor.AddressCheck;
import dev.aisle.cli.doctor.Finding;
import dev.aisle.engine.input.Json;
import dev.aisle.store.object.ObjectStore;
import dev.aisle.store.object.ObjectStores;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The doctor's findings, as {@code doctor} and {@code deploy} show them. */
record Diagnosis(List<Finding> findings) {
    /** Tries the installation that serves a store at an address. */
    static Diagnosis ofAddress(Shell shell, String address, ObjectStore store) throws InterruptedException {
        var check = new AddressCheck(address, store, logGroups(shell, store), shell.clock());
        return new Diagnosis(check.run(AddressCheck.TIME_ALLOWED));
    }

    long count(Finding.Level level) {
        return findings.stream().filter(finding -> finding.level() == level).count();
    }

    List<String> lines() {
        return findings.stream()
                .map(finding -> "%-7s  %s: %s".formatted(finding.level(), finding.subject(), finding.text()))
                .toList();
    }

    JsonNode json() {
        ObjectNode report = Json.MAPPER.createObjectNode().put("healthy", count(Finding.Level.FAULT) == 0);
        ArrayNode list = report.putArray("findings");
        findings.forEach(finding -> list.addObject()
                .put("level", finding.level().toString())
                .put("subject", finding.subject())
                .put("text", finding.text()));
        return report;
    }

    private static Map<StackPart, String> logGroups(Shell shell, ObjectStore store) {
        // A folder is served by aisle serve, and so is a bucket on a server that is not AWS's.
        Map<String, String> environment = shell.environment();
        if (!ObjectStores.isBucket(store.location())
                || (environment.containsKey("AWS_ENDPOINT_URL_S3") && !environment.containsKey("AWS_ENDPOINT_URL"))) {
            return Map.of();
        }
        try (var account = new AwsAccount(environment)) {
            return account.logGroups(store.location());
        } catch (IOException e) {
            shell.warn("a fault will be named without its log group: " + e.getMessage());
            return Map.of();
        }
    }
}
