package dev.aisle.functions.service;

import dev.aisle.engine.input.Fault;
import java.util.List;

/** Why a service refused. An adapter gives each code its own status or exit code. */
public enum ErrorCode {
    /** There is no such index or publication. */
    NOT_FOUND,
    /** The index cannot take the write now, but may later. */
    BUSY,
    // The rest concern products.
    MALFORMED,
    NOT_STORABLE,
    NO_SUCH_RECORD,
    IMMUTABLE,
    WRONG_TYPE,
    WRONG_VALUE,
    REQUIRED,
    UNUSABLE_ID,
    DUPLICATE,
    NO_ID,
    UNKNOWN_RELATION,
    FIXED_RELATION,
    UNKNOWN_FILTER,
    HAS_VARIANTS,
    UNFILTERED_DELETE;

    public ServiceException of(String field, String problem) {
        return new ServiceException(List.of(new ServiceException.Rejection(this, new Fault(field, problem))));
    }
}
