package dev.aisle.infra.construct;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import software.amazon.awscdk.Annotations;
import software.amazon.awscdk.Duration;
import software.amazon.awscdk.FileSystem;
import software.amazon.awscdk.RemovalPolicy;
import software.amazon.awscdk.Size;
import software.amazon.awscdk.services.iam.Role;
import software.amazon.awscdk.services.iam.ServicePrincipal;
import software.amazon.awscdk.services.lambda.Alias;
import software.amazon.awscdk.services.lambda.Architecture;
import software.amazon.awscdk.services.lambda.Code;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.LayerVersion;
import software.amazon.awscdk.services.lambda.LoggingFormat;
import software.amazon.awscdk.services.lambda.RecursiveLoop;
import software.amazon.awscdk.services.lambda.Runtime;
import software.amazon.awscdk.services.lambda.SnapStartConf;
import software.amazon.awscdk.services.lambda.SystemLogLevel;
import software.amazon.awscdk.services.logs.LogGroup;
import software.constructs.Construct;

/** The four functions, each with a role and a log group of its own. */
final class Functions {
    /** Lucene's vector code and its advice to the kernel; and less inlining, so that one core finishes compiling in time. */
    private static final String JVM_OPTIONS =
            "--add-modules=jdk.incubator.vector --enable-native-access=ALL-UNNAMED -XX:FreqInlineSize=50 -XX:InlineSmallCode=500";

    /** Without SnapStart the runtime stops at the quick compiler, which suits short calls and not builds. */
    private static final String FULL_COMPILATION = "-XX:+TieredCompilation -XX:TieredStopAtLevel=4";

    /** The most that Lambda allows a call. */
    static final int LONGEST_CALL_MINUTES = 15;

    final Function builder;
    final Function pull;
    final Function search;
    final Function write;
    final Alias searchAlias;
    final Alias writeAlias;

    private final Construct scope;
    private final AisleProps props;
    private final String store;

    Functions(Construct scope, AisleProps props, String store) {
        this.scope = scope;
        this.props = props;
        this.store = store;
        search = behindTheApi("Search", props.capacity.searchConcurrency())
                .description("Aisle: search, autocomplete and facets")
                .handler("dev.aisle.functions.lambda.SearchHandler")
                .memorySize(props.searchMemoryMb)
                .build();
        if (props.cdn) {
            search.addEnvironment("AISLE_CACHE_SECONDS", Integer.toString(props.cacheSeconds));
        }
        write = behindTheApi("Write", props.capacity.writeConcurrency())
                .description("Aisle: products, settings, keys and logins")
                .handler("dev.aisle.functions.lambda.WriteHandler")
                .memorySize(props.writeMemoryMb)
                .build();
        builder = behindAQueue("Builder", Capacity.BUILDER_CONCURRENCY)
                .description("Aisle: builds and publishes dropped feeds and logged changes")
                .handler("dev.aisle.builder.lambda.BuildHandler")
                .memorySize(props.builderMemoryMb)
                // Lambda's loop detection would stop sixteen hand-overs in a row. Each needs a new write, so none
                // loops.
                .recursiveLoop(RecursiveLoop.ALLOW)
                .build();
        builder.addEnvironment("AISLE_SERVING_FUNCTIONS", search.getFunctionName() + "," + write.getFunctionName());
        builder.addEnvironment("AISLE_SERVING_MEMORY_MB", Integer.toString(props.servingMemoryMb()));
        // Loop detection stays on: its role can write nothing that wakes it.
        pull = behindAQueue("Pull", Capacity.PULL_CONCURRENCY)
                .description("Aisle: pulls catalogs from shops, and applies their webhooks")
                .handler("dev.aisle.builder.lambda.PullHandler")
                .memorySize(props.pullMemoryMb)
                .build();
        if (props.semanticLayer != null) {
            addModel(props.semanticLayer);
        }
        searchAlias = live(search);
        writeAlias = live(write);
    }

    /** The dimension of the metrics that the functions write. */
    static String installation(Construct aisle) {
        return aisle.getNode().getPath();
    }

    /** Call this once the roles have their statements. */
    void acceptWildcards() {
        for (Function function : List.of(builder, pull, search, write)) {
            Nag.accept(
                    requireNonNull(function.getRole()),
                    "IAM5",
                    "/^Resource::<.+\\.Arn>.+/",
                    "Stars stand for the names of indexes, sources, files and versions, within one bucket or one function");
        }
    }

    private Function.Builder behindTheApi(String id, int concurrency) {
        var variables = Map.of("JAVA_TOOL_OPTIONS", JVM_OPTIONS, "AWS_LAMBDA_EXEC_WRAPPER", "/var/task/limit-heap");
        return java(id, props.functionsPackage, concurrency, variables)
                .snapStart(SnapStartConf.ON_PUBLISHED_VERSIONS)
                // Lambda's own three lines a call would cost more than the function's one.
                .loggingFormat(LoggingFormat.JSON)
                .systemLogLevelV2(SystemLogLevel.WARN)
                // Just inside the gateway's 30 seconds. A call may have to fetch a new publication first.
                .timeout(Duration.seconds(29));
    }

    /** With all the time and all the disk that Lambda offers. That much disk rules SnapStart out. */
    private Function.Builder behindAQueue(String id, int concurrency) {
        var variables = Map.of(
                "JAVA_TOOL_OPTIONS",
                JVM_OPTIONS + " " + FULL_COMPILATION,
                "AWS_LAMBDA_EXEC_WRAPPER",
                "/var/task/skip-aot-cache");
        return java(id, props.builderPackage, concurrency, variables)
                .ephemeralStorageSize(Size.gibibytes(10))
                .timeout(Duration.minutes(LONGEST_CALL_MINUTES));
    }

    private Function.Builder java(String id, Path zip, int concurrency, Map<String, String> variables) {
        LogGroup log = LogGroup.Builder.create(scope, id + "Log")
                .retention(props.logRetention)
                .removalPolicy(RemovalPolicy.DESTROY)
                .build();
        // The default role may write to every log group in the account.
        Role role = Role.Builder.create(scope, id + "Role")
                .assumedBy(new ServicePrincipal("lambda.amazonaws.com"))
                .build();
        log.grantWrite(role);

        // Sorted, since the order of Map.of varies from run to run and the template should not.
        var environment = new TreeMap<>(variables);
        environment.put("AISLE_STORE", store);
        environment.put("AISLE_INSTALLATION", installation(scope));
        Function.Builder function = Function.Builder.create(scope, id)
                .runtime(Runtime.JAVA_25)
                .architecture(Architecture.ARM_64)
                .code(Code.fromAsset(zip.toString()))
                .role(role)
                .logGroup(log)
                .environment(environment);
        return props.reserveConcurrency ? function.reservedConcurrentExecutions(concurrency) : function;
    }

    private void addModel(Path zip) {
        LayerVersion layer = LayerVersion.Builder.create(scope, "Semantic")
                .description("Aisle: the embedding model")
                .code(Code.fromAsset(zip.toString()))
                .compatibleRuntimes(List.of(Runtime.JAVA_25))
                .compatibleArchitectures(List.of(Architecture.ARM_64))
                .build();
        builder.addLayers(layer);
        SnapshotAccess.grantLayer(builder, layer);
        for (Function function : List.of(search, write)) {
            function.addLayers(layer);
            // Without a feature flag in the app, a changed layer publishes no version, and the alias keeps the old one.
            function.invalidateVersionBasedOn(FileSystem.fingerprint(zip.toString()));
        }
    }

    /**
     * SnapStart works on published versions only, so callers go through an alias. The builder moves it between
     * deployments. CloudFormation leaves it there until the function changes, and then publishes a newer snapshot still.
     */
    private static Alias live(Function function) {
        Alias alias = function.addAlias("live");
        Annotations.of(function)
                .acknowledgeWarning("@aws-cdk/aws-lambda:snapStartRequirePublish", "the alias publishes one");
        return alias;
    }
}
