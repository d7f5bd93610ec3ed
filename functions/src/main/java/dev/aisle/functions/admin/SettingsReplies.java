package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.admin.audit.SettingsWarning;
import dev.aisle.engine.settings.Difference;
import dev.aisle.engine.settings.Problem;
import dev.aisle.functions.http.Refusal;
import dev.aisle.functions.http.Response;
import java.util.List;

/** Puts problems, warnings and differences into replies. */
public final class SettingsReplies {
    /** How many differences are listed. The rest are only counted. */
    public static final int MOST_DIFFERENCES = 1000;

    private SettingsReplies() {}

    /** Adds {@code differences}, and {@code more_differences} with the number of those that are left out. */
    static void addDifferences(ObjectNode reply, List<Difference> differences) {
        ArrayNode list = reply.putArray("differences");
        for (Difference difference : differences.subList(0, Math.min(differences.size(), MOST_DIFFERENCES))) {
            ObjectNode entry = list.addObject().put("path", difference.path());
            entry.set("from", difference.from());
            entry.set("to", difference.to());
        }
        if (differences.size() > list.size()) {
            reply.put("more_differences", differences.size() - list.size());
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
