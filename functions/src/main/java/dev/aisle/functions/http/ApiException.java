package dev.aisle.functions.http;

/** Refuses a request. Its message goes to the caller. It takes no stack trace, so a refusal costs little. */
public final class ApiException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Refusal refusal;

    public ApiException(Refusal refusal) {
        super(refusal.message(), null, false, false);
        this.refusal = refusal;
    }

    public Refusal refusal() {
        return refusal;
    }
}
