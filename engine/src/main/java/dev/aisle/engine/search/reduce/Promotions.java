package dev.aisle.engine.search.reduce;

import dev.aisle.engine.request.Anchor;
import dev.aisle.engine.search.execute.filter.Named;
import dev.aisle.engine.settings.Campaign;
import dev.aisle.engine.view.View;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.FixedBitSet;
import org.jspecify.annotations.Nullable;

/** The products that pins and anchors put into a list, whether or not they hold the words. For one thread. */
public final class Promotions {
    /** The variants that a pin names. */
    record Pin(List<Integer> docs, int position, @Nullable String campaign) {}

    /** The variants that are promoted, and those that they go beside. */
    record Anchored(List<Integer> docs, FixedBitSet anchors, int offset) {}

    private final List<Pin> pins = new ArrayList<>();
    private final List<Anchored> anchored = new ArrayList<>();

    /** An anchor counts if its product is among the {@code matches}, so that no selection changes what is promoted. */
    public Promotions(View view, List<Campaign> campaigns, List<Anchor> anchors, Instant now, FixedBitSet matches)
            throws IOException {
        if (campaigns.isEmpty() && anchors.isEmpty()) {
            return;
        }
        Named named = new Named(view);
        Named pinned = Named.ofShop(view);
        for (Campaign campaign : campaigns) {
            for (Map.Entry<String, Integer> pin : campaign.pins().entrySet()) {
                pins.add(new Pin(pinned.docs(pin.getKey()), pin.getValue(), campaign.name()));
            }
        }
        for (Anchor anchor : anchors) {
            if (anchor.schedule().includes(now)) {
                FixedBitSet beside = view.catalog().none();
                for (String id : anchor.anchorIds()) {
                    for (int doc : named.docs(id)) {
                        beside.set(view.grouping().first(doc), view.grouping().last(doc) + 1);
                    }
                }
                if (beside.intersects(matches)) {
                    anchored.add(new Anchored(named.docs(anchor.id()), beside, anchor.offset()));
                }
            }
        }
    }

    public boolean isEmpty() {
        return pins.isEmpty() && anchored.isEmpty();
    }

    public void addTo(FixedBitSet variants) {
        pins.forEach(pin -> pin.docs().forEach(variants::set));
        anchored.forEach(promoted -> promoted.docs().forEach(variants::set));
    }

    List<Pin> pins() {
        return pins;
    }

    List<Anchored> anchored() {
        return anchored;
    }
}
