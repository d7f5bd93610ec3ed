package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.admin.audit.SettingsWarning;
import dev.aisle.engine.settings.Problem;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.service.DifferenceList;
import java.util.List;

/** Puts problems, warnings and differences into replies. */
final class SettingsReplies {

    private SettingsReplies() {}

    /** Adds {@code differences}, and {@code more_differences} with the number of those that are left out. */
    static void addDifferences(ObjectNode reply, DifferenceList differences) {
        list(reply.putArray("differences"), differences);
        if (differences.more() > 0) {
            reply.put("more_differences", differences.more());
        }
    }

    static void list(ArrayNode list, DifferenceList differences) {
        for (DifferenceList.Worded each : differences.listed()) {
            ObjectNode entry = list.addObject().put("path", each.difference().path());
            entry.set("from", each.difference().from());
            entry.set("to", each.difference().to());
            entry.put("sentence", each.sentence());
        }
    }

    static void addProblems(ObjectNode reply, List<Problem> problems) {
        ArrayNode list = reply.putArray("problems");
        problems.forEach(problem -> list.addObject()
                .put("rule", problem.rule().key())
                .put("detail", problem.fault().detail()));
    }

    static void addWarnings(ObjectNode reply, List<SettingsWarning> warnings) {
        ArrayNode list = reply.putArray("warnings");
        warnings.forEach(warning -> list.addObject()
                .put("rule", warning.kind().key())
                .put("detail", warning.fault().detail()));
    }

    /** A 422 that has the problems both as errors and under their rules. */
    static Response refusal(List<Problem> problems) {
        Refusal refusal = Refusal.ofFaults(problems.stream().map(Problem::fault).toList());
        ObjectNode reply = refusal.json();
        addProblems(reply, problems);
        return Response.of(refusal.status(), reply);
    }
}
