package dev.aisle.infra.app;

import dev.aisle.infra.construct.Aisle;
import dev.aisle.infra.construct.AisleProps;
import io.github.cdklabs.cdknag.AwsSolutionsChecks;
import java.nio.file.Path;
import software.amazon.awscdk.App;
import software.amazon.awscdk.Aspects;
import software.amazon.awscdk.CfnOutput;
import software.amazon.awscdk.Stack;

/** What {@code cdk} runs: one stack, shaped by {@link ContextOptions}. cdk-nag fails the synthesis on any finding. */
public final class AisleApp {
    private AisleApp() {}

    /** Takes the packages of the functions, of the builder and of the model. */
    public static void main(String[] args) {
        var app = new App();
        try {
            addStack(app, new Packages(Path.of(args[0]), Path.of(args[1]), Path.of(args[2])));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
        app.synth();
    }

    static Stack addStack(App app, Packages packages) {
        var options = new ContextOptions(app);
        AisleProps props = options.props(packages);
        Stack stack = Stack.Builder.create(app, options.stackName())
                .description("Aisle product search")
                .build();
        var aisle = new Aisle(stack, "Aisle", props);
        output(stack, "Address", "Where the API answers", aisle.address());
        String gateway = aisle.api().getApiEndpoint();
        output(stack, "GatewayAddress", "The same, past CloudFront and the domain", gateway);
        output(stack, "Store", "The value for aisle --store; feeds go under feeds/", aisle.store());
        output(stack, "ServingMemory", "The MB that indexes are held to", Integer.toString(props.servingMemoryMb()));
        output(stack, "Options", "What aisle deploy keeps for the next time", stack.toJsonString(options.given()));
        if (options.given().containsKey("domain")) {
            output(stack, "DnsTarget", "What the domain's CNAME record must name", aisle.dnsTarget());
        }
        Aspects.of(stack).add(new AwsSolutionsChecks());
        return stack;
    }

    private static void output(Stack stack, String name, String description, String value) {
        CfnOutput.Builder.create(stack, name)
                .description(description)
                .value(value)
                .build();
    }
}
