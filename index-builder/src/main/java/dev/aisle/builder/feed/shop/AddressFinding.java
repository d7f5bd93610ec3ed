package dev.aisle.builder.feed.shop;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Decides what the links and images say of the setting {@code base_url}. */
final class AddressFinding {
    private static final String SETTING = "base_url";

    /** What the {@code url} of most records is like. */
    enum Links {
        /** Missing from a platform's export, which gets them from the address. */
        AWAITING_ADDRESS,
        MISSING,
        RELATIVE,
        ABSOLUTE
    }

    private AddressFinding() {}

    /** With the shop's {@code own} address nothing is inferred, since the links may have been made from that. */
    static Inference of(AddressClues clues, Links links, @Nullable String own) {
        AddressClues.Found found = clues.shop().orElse(null);
        if (own != null) {
            List<String> warnings = found == null || host(found.address()).equals(host(own))
                    ? List.of()
                    : List.of("the feed's %s are at %s, but the setting base_url says %s, which holds; check it"
                            .formatted(found.source(), found.address(), own));
            String note = links == Links.MISSING ? "Links: none, since the feed has no column for url." : null;
            return new Inference(SETTING, null, note, warnings);
        }
        if (found == null) {
            return new Inference(SETTING, null, whatIsMissing(clues, links), List.of());
        }
        String note = "Shop address: %s, where the feed's %s are. If that is wrong, give yours with {setting}."
                .formatted(found.address(), found.source());
        return new Inference(
                SETTING,
                found.address(),
                links == Links.MISSING
                        ? note + " The products have no links, since the feed has no column for url."
                        : note,
                List.of());
    }

    private static String whatIsMissing(AddressClues clues, Links links) {
        String hint = clues.hostOfImages()
                .map(host -> " (its images are at " + host + ")")
                .orElse("");
        String unknown = "Shop address: the feed does not tell it" + hint;
        return switch (links) {
            case AWAITING_ADDRESS -> unknown + ", so the products have no links. Give it with {setting}.";
            case MISSING ->
                unknown
                        + ", and the products have no links. Add a column for url or, for Shopify's JSON, give the address with {setting}.";
            case RELATIVE -> unknown + ", so its links work only in the shop's own pages. Give it with {setting}.";
            case ABSOLUTE -> unknown + ", since its links lead to several sites. Give it with {setting}.";
        };
    }

    private static String host(String address) {
        return address.toLowerCase(Locale.ROOT).replaceFirst("^https?://(?:www\\.)?([^/]*).*", "$1");
    }
}
