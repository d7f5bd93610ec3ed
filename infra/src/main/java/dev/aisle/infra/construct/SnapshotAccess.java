package dev.aisle.infra.construct;

import java.util.List;
import software.amazon.awscdk.services.iam.PolicyStatement;
import software.amazon.awscdk.services.lambda.Alias;
import software.amazon.awscdk.services.lambda.Function;
import software.amazon.awscdk.services.lambda.ILayerVersion;

/** Lets the builder give the serving functions new snapshots. It can change no code, and delete versions only. */
final class SnapshotAccess {
    private SnapshotAccess() {}

    static void grant(Function builder, List<Alias> aliases) {
        List<String> functions = aliases.stream()
                .map(alias -> alias.getLambda().getFunctionArn())
                .toList();
        allow(
                builder,
                functions,
                "lambda:GetFunctionConfiguration",
                "lambda:UpdateFunctionConfiguration",
                "lambda:PublishVersion",
                "lambda:ListVersionsByFunction",
                "lambda:GetAlias",
                "lambda:UpdateAlias");
        allow(
                builder,
                functions.stream().map(function -> function + ":*").toList(),
                "lambda:GetFunctionConfiguration",
                "lambda:GetAlias",
                "lambda:UpdateAlias",
                "lambda:InvokeFunction",
                "lambda:DeleteFunction");
        // The builder waits for the serving functions, so that it never looks for an alias that is still being made, or
        // admits an index before there is room for it.
        aliases.forEach(alias -> builder.getNode().addDependency(alias.getNode().getDefaultChild()));
    }

    /** Lambda checks that whoever changes a function's configuration may use its layers. */
    static void grantLayer(Function builder, ILayerVersion layer) {
        allow(builder, List.of(layer.getLayerVersionArn()), "lambda:GetLayerVersion");
    }

    private static void allow(Function builder, List<String> resources, String... actions) {
        builder.addToRolePolicy(PolicyStatement.Builder.create()
                .actions(List.of(actions))
                .resources(resources)
                .build());
    }
}
