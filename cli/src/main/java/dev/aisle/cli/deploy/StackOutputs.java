package dev.aisle.cli.deploy;

import static java.util.Objects.requireNonNull;

import dev.aisle.engine.input.Json;
import dev.aisle.store.installation.ServingMemory;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outputs of a deployed stack.
 *
 * @param gatewayAddress answers before CloudFront and the domain do
 * @param options the context values that it was deployed with
 */
public record StackOutputs(
        String address,
        String gatewayAddress,
        String store,
        ServingMemory memory,
        Map<String, String> options,
        @Nullable String dnsTarget) {

    static StackOutputs of(String stack, Map<String, String> outputs) throws IOException {
        if (!outputs.keySet().containsAll(List.of("Address", "GatewayAddress", "Store", "ServingMemory", "Options"))) {
            throw new IOException("the stack " + stack + " exists and is not Aisle's; choose another name with --name");
        }
        return new StackOutputs(
                requireNonNull(outputs.get("Address")),
                requireNonNull(outputs.get("GatewayAddress")),
                requireNonNull(outputs.get("Store")),
                ServingMemory.parse("ServingMemory", requireNonNull(outputs.get("ServingMemory"))),
                Json.MAPPER.readerForMapOf(String.class).readValue(outputs.get("Options")),
                outputs.get("DnsTarget"));
    }
}
