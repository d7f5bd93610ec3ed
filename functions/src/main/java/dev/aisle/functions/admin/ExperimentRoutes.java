package dev.aisle.functions.admin;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.experiment.Arm;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.settings.Experiment;
import dev.aisle.functions.access.StaffAccess;
import dev.aisle.functions.http.Request;
import dev.aisle.functions.http.Response;
import dev.aisle.functions.http.Route;
import dev.aisle.functions.service.ManagedExperiments;
import java.io.IOException;
import java.util.List;

/** The routes of an index's experiments. Thread-safe. */
public record ExperimentRoutes(ManagedExperiments experiments) {
    private static final String ALL = "/v1/indexes/{index}/experiments";
    private static final String ONE = ALL + "/{name}";

    private record Start(String name, double share, Experiment.Measure measure) {}

    public List<Route> routes(StaffAccess staff) {
        return List.of(
                staff.forViewers("GET", ALL, (request, _) -> list(request)),
                staff.forAdmins("POST", ALL, (request, _) -> start(request)),
                staff.forViewers("GET", ONE, (request, _) -> report(request)),
                staff.forAdmins("POST", ONE + "/end", (request, _) -> end(request)));
    }

    private Response list(Request request) throws IOException {
        ObjectNode reply = Json.MAPPER.createObjectNode();
        reply.putArray("data").addAll(experiments.reports(request.index()));
        return Response.of(200, reply);
    }

    private Response report(Request request) throws IOException {
        return Response.of(200, experiments.report(request.index(), request.segment("name")));
    }

    private Response start(Request request) throws IOException {
        Start start = Input.read(
                request.body(),
                "body",
                in -> new Start(in.get(Experiment.NAME), in.get(Experiment.SHARE), in.get(Experiment.MEASURE)));
        return logged(experiments.start(
                request.index(), request.author(), start.name(), start.share(), start.measure(), IfMatch.of(request)));
    }

    private Response end(Request request) throws IOException {
        Arm kept = Input.read(
                request.body(), "body", in -> in.get("keep").required().choice(Arm.CONTROL));
        return logged(experiments.end(request.index(), request.author(), request.segment("name"), kept));
    }

    private static Response logged(long change) {
        return Response.of(202, Json.MAPPER.createObjectNode().put("change", change));
    }
}
