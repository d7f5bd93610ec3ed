package dev.aisle.engine.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what an experiment may not try, and the variants that could not be published. */
final class ExperimentChecks {
    private static final String NEEDS_INDEX = "needs a new index, which an experiment cannot have; ";

    private ExperimentChecks() {}

    /** Reads an experiment's {@code settings}, which must be well-formed and hold no key that all shoppers share. */
    static JsonNode readSettings(Input in) {
        ObjectNode allowed = Json.MAPPER.createObjectNode();
        in.map(Integer.MAX_VALUE, member -> member).forEach((key, member) -> {
            String refusal = refusalOf(key);
            if (refusal == null) {
                allowed.set(key, member.node().deepCopy());
            } else {
                member.fault(refusal);
            }
        });
        return in.parsed(allowed, () -> {
            try {
                Settings.ofDraft(allowed);
                return allowed;
            } catch (InvalidInputException invalid) {
                throw new InvalidInputException(invalid.faults().stream()
                        .map(fault -> within(in.path(), fault))
                        .toList());
            }
        });
    }

    static Stream<Problem> problems(Settings control) {
        List<Experiment> experiments = control.experiments();
        List<Problem> problems = new ArrayList<>();
        RuleChecks.duplicates(
                        Experiment.KEY,
                        experiments.stream().map(Experiment::name).toList())
                .forEach(problems::add);
        Map<String, String> owners = new HashMap<>();
        for (int place = 0; place < experiments.size(); place++) {
            Experiment experiment = experiments.get(place);
            for (String key : experiment.keys()) {
                String owner = owners.putIfAbsent(key, experiment.name());
                if (owner != null) {
                    problems.add(new Problem(
                            Problem.Rule.SHARED_SETTING,
                            pathOf(place) + '.' + key,
                            "is also tried by the experiment " + Json.quote(owner) + "; end that one first"));
                }
            }
            addNeedsOfIndex(control, control.variant(1 << place), pathOf(place), problems);
        }
        if (!experiments.isEmpty()) {
            addProblemsOfVariants(control, problems);
        }
        return problems.stream();
    }

    private static @Nullable String refusalOf(String key) {
        return switch (key) {
            case "language" -> NEEDS_INDEX + "publish it for all shoppers, or leave it out";
            case "access", "private_fields", "public_fields", "allowed_filters", "retention_days" ->
                "governs privacy, access or retention, which must be the same for all shoppers; leave it out";
            case "columns", "encoding", "live_fields", "currency", "base_url" ->
                "describes the feeds, which all shoppers share; publish it for all of them, or leave it out";
            case Experiment.KEY -> "cannot be part of an experiment; list them side by side";
            default -> null;
        };
    }

    private static void addNeedsOfIndex(Settings control, Settings variant, String path, List<Problem> problems) {
        if (variant.isSemantic() && !control.isSemantic()) {
            problems.add(new Problem(
                    Problem.Rule.NEEDS_NEW_INDEX,
                    path + '.' + Settings.SEMANTIC.name(),
                    NEEDS_INDEX + "publish it, and try \"semantic\": false instead"));
        }
        List<String> indexed = control.searchable().namedAttributes();
        if (!variant.searchable().namedAttributes().equals(indexed)) {
            problems.add(new Problem(
                    Problem.Rule.NEEDS_NEW_INDEX,
                    path + '.' + Searchable.WEIGHTS.name(),
                    NEEDS_INDEX + "name the same attributes as the index does: "
                            + (indexed.isEmpty() ? "none" : String.join(", ", indexed))));
        }
    }

    /** A problem of several variants together is laid to the last of them. */
    private static void addProblemsOfVariants(Settings control, List<Problem> problems) {
        Set<Problem> known = new HashSet<>(control.ownProblems().toList());
        for (int variants = 1; variants < 1 << control.experiments().size(); variants++) {
            String path = pathOf(Integer.numberOfTrailingZeros(Integer.highestOneBit(variants)));
            for (Problem problem : control.variant(variants).ownProblems().toList()) {
                if (known.add(problem)) {
                    problems.add(new Problem(problem.rule(), within(path, problem.fault())));
                }
            }
        }
    }

    private static String pathOf(int place) {
        return Experiment.KEY + '[' + place + "].settings";
    }

    private static Fault within(String path, Fault fault) {
        return new Fault(path + '.' + fault.field(), fault.problem());
    }
}
