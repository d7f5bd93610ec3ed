package dev.aisle.functions.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Fault;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.NotAllowedException;
import dev.aisle.functions.service.ServiceException;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Why a request is refused, in a form that each dialect then renders. It has at least one cause. */
public record Refusal(List<Cause> causes) {
    /** One fault, whose detail begins with the field at fault. */
    public record Cause(ApiError error, String detail) {
        private static final String ARROW = " => ";

        public String field() {
            return detail.substring(0, Math.max(0, detail.indexOf(ARROW)));
        }

        /** The detail without its field. */
        public String problem() {
            int arrow = detail.indexOf(ARROW);
            return arrow < 0 ? detail : detail.substring(arrow + ARROW.length());
        }

        /** The native entry of a list of errors. */
        public ObjectNode json() {
            return Json.MAPPER
                    .createObjectNode()
                    .put("code", error.code())
                    .put("status", error.status())
                    .put("detail", detail)
                    .put("message", detail);
        }
    }

    public Refusal {
        causes = List.copyOf(causes);
    }

    /** The refusal that an exception stands for, or empty if the fault is not the caller's to know. */
    public static Optional<Refusal> of(Exception failure) {
        return switch (failure) {
            case ApiException refused -> Optional.of(refused.refusal());
            case ServiceException rejected -> Optional.of(of(rejected.rejections()));
            case InvalidInputException invalid -> Optional.of(ofFaults(invalid.faults()));
            case NotAllowedException forbidden ->
                Optional.of(
                        new Refusal(List.of(new Cause(ApiError.NOT_ALLOWED, String.valueOf(forbidden.getMessage())))));
            default -> Optional.empty();
        };
    }

    public static Refusal of(List<ServiceException.Rejection> rejections) {
        return new Refusal(rejections.stream()
                .map(each -> new Cause(ApiError.of(each.code()), each.fault().detail()))
                .toList());
    }

    public static Refusal ofFaults(List<Fault> faults) {
        return new Refusal(faults.stream()
                .map(fault -> new Cause(ApiError.INVALID, fault.detail()))
                .toList());
    }

    /** The same with each field under the name that a dialect has for it. */
    public Refusal renamed(UnaryOperator<String> names) {
        return new Refusal(causes.stream()
                .map(cause -> new Cause(cause.error(), new Fault(names.apply(cause.field()), cause.problem()).detail()))
                .toList());
    }

    public int status() {
        return causes.getFirst().error().status();
    }

    public String message() {
        return causes.getFirst().detail();
    }

    /** The native body. */
    public ObjectNode json() {
        ObjectNode body = Json.MAPPER.createObjectNode();
        ArrayNode errors = body.putArray("errors");
        causes.forEach(cause -> errors.add(cause.json()));
        return body.put("message", message());
    }

    /** The native reply. */
    public Response reply() {
        return Response.of(status(), json());
    }
}
