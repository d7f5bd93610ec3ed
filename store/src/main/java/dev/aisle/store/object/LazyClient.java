package dev.aisle.store.object;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import software.amazon.awssdk.core.SdkClient;

/** A client of the AWS SDK that is made when first needed, and made again after it is closed. Thread-safe. */
public final class LazyClient<C extends SdkClient> implements AutoCloseable {
    private final Supplier<C> factory;
    private @Nullable C client;

    public LazyClient(Supplier<C> factory) {
        this.factory = factory;
    }

    public synchronized C get() {
        if (client == null) {
            client = factory.get();
        }
        return client;
    }

    @Override
    public synchronized void close() {
        if (client != null) {
            client.close();
            client = null;
        }
    }
}
