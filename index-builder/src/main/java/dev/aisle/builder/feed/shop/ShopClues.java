package dev.aisle.builder.feed.shop;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.settings.Settings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gathers what a build's feeds tell of the shop, file by file. For one thread. */
public final class ShopClues {
    private static final Pattern ABSOLUTE = Pattern.compile("(?i)(?:https?:)?//");

    private final Map<CurrencyMark, Long> marks = new LinkedHashMap<>();
    private final AddressClues addresses = new AddressClues();
    private boolean readsAddresses;
    private int sampled;
    private boolean hasPrices;
    private int withoutLink;
    private int relativeLinks;
    private int absoluteLinks;

    /** {@code own} are the clues of a format that makes the links itself, whose records therefore tell nothing. */
    public void beginFile(@Nullable AddressClues own) {
        sampled = 0;
        readsAddresses = own == null;
        if (own != null) {
            addresses.addAll(own);
        }
    }

    public void add(CurrencyMark mark) {
        marks.merge(mark, 1L, Long::sum);
    }

    /** Looks at the first records of each file. */
    public void add(Variant variant) {
        if (sampled == AddressClues.SAMPLE) {
            return;
        }
        sampled++;
        JsonNode record = variant.tree();
        String link = record.path(StandardField.URL.key()).asText("");
        hasPrices |= record.has(StandardField.SALE_PRICE.key());
        if (link.isEmpty()) {
            withoutLink++;
        } else if (ABSOLUTE.matcher(link).lookingAt()) {
            absoluteLinks++;
        } else {
            relativeLinks++;
        }
        if (readsAddresses) {
            addresses.addLink(link);
            addresses.addImage(record.path(StandardField.COVER_IMAGE.key()).asText(""));
        }
    }

    /** What holds for feeds that were read under these settings. */
    public ShopReport report(Settings settings) {
        return new ShopReport(
                CurrencyFinding.of(marks, hasPrices, settings),
                AddressFinding.of(addresses, links(), settings.feeds().baseUrl()));
    }

    private AddressFinding.Links links() {
        if (withoutLink > absoluteLinks + relativeLinks) {
            return readsAddresses ? AddressFinding.Links.MISSING : AddressFinding.Links.AWAITING_ADDRESS;
        }
        return relativeLinks > absoluteLinks ? AddressFinding.Links.RELATIVE : AddressFinding.Links.ABSOLUTE;
    }
}
