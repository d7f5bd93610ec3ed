package dev.aisle.functions.service;

import dev.aisle.engine.input.Fault;
import java.util.List;

/** A service refused a call, for one or more reasons. The message is the first of them, and is meant for the caller. */
public final class ServiceException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Rejection> rejections;

    /** One reason. */
    public record Rejection(ErrorCode code, Fault fault) {}

    public ServiceException(List<Rejection> rejections) {
        super(rejections.getFirst().fault().detail(), null, false, false);
        this.rejections = List.copyOf(rejections);
    }

    public List<Rejection> rejections() {
        return rejections;
    }
}
