package dev.aisle.builder.snapshot;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.FunctionConfiguration;
import software.amazon.awssdk.services.lambda.model.GetAliasResponse;
import software.amazon.awssdk.services.lambda.model.InvocationType;
import software.amazon.awssdk.services.lambda.model.ResourceConflictException;
import software.amazon.awssdk.services.lambda.model.ResourceNotFoundException;

/**
 * Every call that the builder makes to Lambda. Each change names the revision that it was decided on, so Lambda
 * refuses it if a deployment came between. Failures are the SDK's exceptions. Thread-safe.
 */
record ServingFunction(LambdaClient lambda, String name) {
    private static final String ALIAS = "live";

    /**
     * Marks the builder's own versions. An environment variable would not do, since the stack's next version may
     * inherit that.
     */
    private static final String DESCRIPTION = "Snapshot by Aisle's builder";

    private static final String HEALTH_CHECK = """
            {"version": "2.0", "rawPath": "/v1/health", "requestContext": {"http": {"method": "GET"}}}""";

    /** The alias as it was read, and the version that it named. */
    record Live(String revision, FunctionVersion version) {}

    Live live() {
        GetAliasResponse alias =
                lambda.getAlias(request -> request.functionName(name).name(ALIAS));
        return new Live(alias.revisionId(), describe(alias.functionVersion()));
    }

    FunctionVersion unpublished() {
        return new FunctionVersion(lambda.getFunctionConfiguration(request -> request.functionName(name)));
    }

    FunctionVersion version(long number) {
        return describe(Long.toString(number));
    }

    /** Begins an update, whose end changes the revision once more. */
    void mark(FunctionVersion unpublished, String mark) throws IOException {
        Map<String, String> variables = unpublished.variablesWith(mark);
        lambda.updateFunctionConfiguration(request -> request.functionName(name)
                .revisionId(unpublished.description().revisionId())
                .environment(environment -> environment.variables(variables)));
    }

    /** Returns the number of the version, whose snapshot is still to be taken. */
    long publish(FunctionVersion unpublished) {
        return Long.parseLong(lambda.publishVersion(request -> request.functionName(name)
                        .revisionId(unpublished.description().revisionId())
                        .codeSha256(unpublished.description().codeSha256())
                        .description(DESCRIPTION))
                .version());
    }

    void moveAlias(Live from, long version) {
        lambda.updateAlias(request -> request.functionName(name)
                .name(ALIAS)
                .revisionId(from.revision())
                .functionVersion(Long.toString(version)));
    }

    /** The numbers of the versions that a builder published. */
    List<Long> ownVersions() {
        return versions(true).toList();
    }

    /** The latest version that no builder published, which is the one that the stack's template names. */
    Optional<Long> stackVersion() {
        return versions(false).max(Long::compare);
    }

    /** Calls a version without waiting for its reply. That keeps its snapshot for two more weeks, or has a new one made. */
    void wake(long version) {
        lambda.invoke(request -> request.functionName(name)
                .qualifier(Long.toString(version))
                .invocationType(InvocationType.EVENT)
                .payload(SdkBytes.fromUtf8String(HEALTH_CHECK)));
    }

    void deleteUnlessInUse(long version) {
        try {
            lambda.deleteFunction(request -> request.functionName(name).qualifier(Long.toString(version)));
        } catch (ResourceConflictException | ResourceNotFoundException kept) {
            // Lambda keeps a version that any alias names, and another builder may have been quicker.
        }
    }

    private Stream<Long> versions(boolean own) {
        return lambda.listVersionsByFunctionPaginator(request -> request.functionName(name)).versions().stream()
                .filter(version -> DESCRIPTION.equals(version.description()) == own)
                .map(FunctionConfiguration::version)
                .filter(version -> version.matches("\\d+"))
                .map(Long::valueOf);
    }

    private FunctionVersion describe(String qualifier) {
        return new FunctionVersion(lambda.getFunctionConfiguration(
                request -> request.functionName(name).qualifier(qualifier)));
    }
}
