package dev.aisle.functions.http;

import dev.aisle.engine.input.Fault;
import dev.aisle.functions.service.ErrorCode;
import java.util.List;

/** A kind of refusal: its HTTP status, and the code that a reply gives for it. */
public record ApiError(int status, String code) {
    public static final ApiError BAD_KEY = new ApiError(401, "001");
    public static final ApiError NO_KEY = new ApiError(401, "002");
    public static final ApiError NOT_ALLOWED = new ApiError(403, "802");
    public static final ApiError NOT_FOUND = new ApiError(404, "007");
    public static final ApiError WRONG_METHOD = new ApiError(405, "007");
    public static final ApiError STALE = new ApiError(412, "901");
    public static final ApiError TOO_LARGE = new ApiError(413, "901");
    public static final ApiError INVALID = new ApiError(422, "901");
    public static final ApiError DEFECT = new ApiError(500, "500");
    public static final ApiError UNAVAILABLE = new ApiError(503, "503");

    /** An exception that refuses a request for one fault of this kind. */
    public ApiException of(String field, String problem) {
        return new ApiException(refusal(field, problem));
    }

    Refusal refusal(String field, String problem) {
        return new Refusal(List.of(new Refusal.Cause(this, new Fault(field, problem).detail())));
    }

    /** The codes from 1301 up are those of Spryker's Data Exchange API. */
    static ApiError of(ErrorCode code) {
        return switch (code) {
            case NOT_FOUND -> NOT_FOUND;
            case BUSY -> UNAVAILABLE;
            case MALFORMED -> new ApiError(400, "1301");
            case NOT_STORABLE -> new ApiError(400, "1302");
            case NO_SUCH_RECORD -> new ApiError(404, "1303");
            case IMMUTABLE -> new ApiError(400, "1304");
            case WRONG_TYPE -> new ApiError(400, "1305");
            case WRONG_VALUE -> new ApiError(400, "1306");
            case REQUIRED -> new ApiError(400, "1307");
            case UNUSABLE_ID -> new ApiError(400, "1308");
            case DUPLICATE -> new ApiError(400, "1309");
            case NO_ID -> new ApiError(400, "1310");
            case UNKNOWN_RELATION -> new ApiError(400, "1313");
            case FIXED_RELATION -> new ApiError(400, "1314");
            case UNKNOWN_FILTER -> new ApiError(400, "1315");
            case HAS_VARIANTS -> new ApiError(400, "1317");
            case UNFILTERED_DELETE -> new ApiError(405, "1318");
        };
    }
}
