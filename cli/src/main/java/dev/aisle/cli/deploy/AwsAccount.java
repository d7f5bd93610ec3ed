package dev.aisle.cli.deploy;

import static java.util.Objects.requireNonNullElse;

import dev.aisle.builder.lambda.BuildHandler;
import dev.aisle.functions.lambda.SearchHandler;
import dev.aisle.functions.lambda.WriteHandler;
import dev.aisle.store.installation.AwsClients;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.regions.providers.DefaultAwsRegionProviderChain;
import software.amazon.awssdk.services.cloudformation.CloudFormationClient;
import software.amazon.awssdk.services.cloudformation.model.CloudFormationException;
import software.amazon.awssdk.services.cloudformation.model.Output;
import software.amazon.awssdk.services.cloudformation.model.Stack;
import software.amazon.awssdk.services.cloudformation.model.StackResourceSummary;
import software.amazon.awssdk.services.lambda.LambdaClient;
import software.amazon.awssdk.services.lambda.model.AccountLimit;
import software.amazon.awssdk.services.lambda.model.FunctionConfiguration;

/** What the command reads of one region of the account that the AWS credentials name. */
public final class AwsAccount implements AutoCloseable {
    /** What Lambda keeps unreserved, whatever the account's limit. */
    private static final int UNRESERVABLE_CALLS = 100;

    private static final Map<String, StackPart> HANDLERS = Map.of(
            SearchHandler.class.getName(), StackPart.SEARCH,
            WriteHandler.class.getName(), StackPart.WRITE,
            BuildHandler.class.getName(), StackPart.BUILDER);

    private final String region;
    private final CloudFormationClient stacks;
    private final LambdaClient lambda;

    public AwsAccount(Map<String, String> environment) throws IOException {
        region = region(environment);
        stacks = AwsClients.build(CloudFormationClient.builder(), "CLOUDFORMATION", environment);
        lambda = AwsClients.build(LambdaClient.builder(), "LAMBDA", environment);
    }

    public String region() {
        return region;
    }

    /** It closes with the account. */
    public LambdaClient lambda() {
        return lambda;
    }

    public boolean isBootstrapped() throws IOException {
        return !outputsOf("CDKToolkit").isEmpty();
    }

    /** Empty if no deployment of the stack has succeeded. */
    public Optional<StackOutputs> deployed(String stack) throws IOException {
        Map<String, String> outputs = outputsOf(stack);
        return outputs.isEmpty() ? Optional.empty() : Optional.of(StackOutputs.of(stack, outputs));
    }

    /** The store of the stack that {@code aisle deploy} put at an address. Empty if there is none in this region. */
    public Optional<String> storeServedAt(String address) throws IOException {
        return read(
                "the stacks",
                () -> stacks.describeStacksPaginator().stacks().stream()
                        .map(AwsAccount::outputsOf)
                        .filter(outputs ->
                                address.equals(outputs.get("Address")) || address.equals(outputs.get("GatewayAddress")))
                        .flatMap(outputs -> Optional.ofNullable(outputs.get("Store")).stream())
                        .findFirst());
    }

    /** The log groups of the functions that use a store, whichever stack they belong to. */
    public Map<StackPart, String> logGroups(String store) throws IOException {
        return read("the functions", () -> {
            var groups = new EnumMap<StackPart, String>(StackPart.class);
            for (FunctionConfiguration function :
                    lambda.listFunctionsPaginator().functions()) {
                StackPart part = HANDLERS.get(String.valueOf(function.handler()));
                if (part != null
                        && function.environment() != null
                        && store.equals(function.environment().variables().get("AISLE_STORE"))) {
                    groups.put(part, function.loggingConfig().logGroup());
                }
            }
            return groups;
        });
    }

    /** For each function of a stack that has versions, the one that its template names. */
    public Map<String, Long> stackVersions(String stack) throws IOException {
        var versions = new HashMap<String, Long>();
        for (String arn : resources(stack, "AWS::Lambda::Version")) {
            // As in arn:aws:lambda:eu-west-1:123456789012:function:NAME:7
            String[] parts = arn.split(":", -1);
            versions.merge(parts[parts.length - 2], Long.valueOf(parts[parts.length - 1]), Math::max);
        }
        return versions;
    }

    /** The concurrency that a stack's functions have reserved. */
    public int reservedBy(String stack) throws IOException {
        List<String> functions = resources(stack, "AWS::Lambda::Function");
        return read(
                "the functions",
                () -> functions.stream()
                        .map(name -> lambda.getFunctionConcurrency(request -> request.functionName(name)))
                        .mapToInt(reply -> requireNonNullElse(reply.reservedConcurrentExecutions(), 0))
                        .sum());
    }

    /** The concurrency that functions without a reservation share. New accounts often have ten. */
    public int unreservedConcurrency() throws IOException {
        AccountLimit limit =
                read("Lambda's limits", () -> lambda.getAccountSettings().accountLimit());
        return limit.unreservedConcurrentExecutions();
    }

    /** How much more concurrency functions may reserve. */
    public int reservableConcurrency() throws IOException {
        return Math.max(0, unreservedConcurrency() - UNRESERVABLE_CALLS);
    }

    @Override
    public void close() {
        try (stacks) {
            lambda.close();
        }
    }

    private List<String> resources(String stack, String type) throws IOException {
        var pages = stacks.listStackResourcesPaginator(request -> request.stackName(stack));
        return read(
                "the stack " + stack,
                () -> pages.stackResourceSummaries().stream()
                        .filter(resource -> resource.resourceType().equals(type))
                        .filter(resource -> resource.resourceStatusAsString().matches("(CREATE|UPDATE.*)_COMPLETE"))
                        .map(StackResourceSummary::physicalResourceId)
                        .toList());
    }

    private Map<String, String> outputsOf(String stack) throws IOException {
        return read("the stack " + stack, () -> {
            try {
                return outputsOf(stacks.describeStacks(request -> request.stackName(stack))
                        .stacks()
                        .getFirst());
            } catch (CloudFormationException e) {
                // CloudFormation has no error code of its own for this.
                if (String.valueOf(e.getMessage()).contains(stack + " does not exist")) return Map.of();
                throw e;
            }
        });
    }

    private static Map<String, String> outputsOf(Stack stack) {
        return stack.outputs().stream().collect(Collectors.toMap(Output::outputKey, Output::outputValue));
    }

    private <T> T read(String subject, Supplier<T> call) throws IOException {
        try {
            return call.get();
        } catch (SdkException e) {
            String reason = String.valueOf(e.getMessage());
            throw new IOException(
                    reason.startsWith("Unable to load credentials")
                            ? "found no AWS credentials; log in with the AWS command line, or set AWS_PROFILE"
                            : "cannot read " + subject + " in " + region + ": " + reason,
                    e);
        }
    }

    private static String region(Map<String, String> environment) throws IOException {
        String named = environment.getOrDefault("AWS_REGION", "");
        try {
            return named.isBlank()
                    ? new DefaultAwsRegionProviderChain().getRegion().id()
                    : named;
        } catch (SdkException e) {
            throw new IOException("found no AWS region; set AWS_REGION, as in AWS_REGION=eu-west-1", e);
        }
    }
}
