package dev.aisle.infra.construct;

import io.github.cdklabs.cdknag.NagPackSuppression;
import io.github.cdklabs.cdknag.NagSuppressions;
import io.github.cdklabs.cdknag.RegexAppliesTo;
import java.util.List;
import software.constructs.IConstruct;

/** Tells cdk-nag which of its AwsSolutions rules a resource breaks on purpose. */
final class Nag {
    private Nag() {}

    /** Covers the resources that are below {@code construct} by now, too. */
    static void accept(IConstruct construct, String rule, String reason) {
        suppress(construct, rule, NagPackSuppression.builder().reason(reason));
    }

    /** Covers only the findings that match a regular expression, such as {@code /^Resource::.+/}. */
    static void accept(IConstruct construct, String rule, String findings, String reason) {
        RegexAppliesTo only = RegexAppliesTo.builder().regex(findings).build();
        suppress(construct, rule, NagPackSuppression.builder().reason(reason).appliesTo(List.of(only)));
    }

    private static void suppress(IConstruct construct, String rule, NagPackSuppression.Builder suppression) {
        suppression.id("AwsSolutions-" + rule);
        NagSuppressions.addResourceSuppressions(construct, List.of(suppression.build()), true);
    }
}
