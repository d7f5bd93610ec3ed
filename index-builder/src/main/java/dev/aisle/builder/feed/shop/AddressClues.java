package dev.aisle.builder.feed.shop;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Counts where a sample of links and images point, to find the shop's address. For one thread. */
public final class AddressClues {
    /** How many of a file's first rows or records are looked at. */
    public static final int SAMPLE = 1000;

    /** The share of the clues that must agree. A few links to a partner or a former host do not count against it. */
    private static final double AGREEMENT = 0.8;

    private static final Pattern ADDRESS =
            Pattern.compile("(?i)(https?://[\\p{L}\\p{N}][\\p{L}\\p{N}.-]{0,200}(?::\\d{1,5})?)((?:[/?#].*)?)");

    /** Where WordPress, Magento and Shopify keep images under the shop's own address. */
    private static final Pattern MEDIA_FOLDER = Pattern.compile(
            "((?:/[\\w.~-]{1,50}){0,3}?)/(?:wp-content/uploads|(?:pub/)?media/catalog/product|cdn/shop)/");

    /** Jetpack's image service has the shop's host as the first part of the path. */
    private static final Pattern JETPACK = Pattern.compile("^https?://i\\d\\.wp\\.com/");

    /** Hosts that serve files only, even though they keep the platform's folders. */
    private static final Pattern FILE_HOST = Pattern.compile(
            "cdn|//(?:media|static|assets?|images?|img|files?|uploads?|content|s3|storage)\\d*\\.[^.]+\\."
                    + "|\\b(?:amazonaws|cloudfront|googleapis|googleusercontent|windows|azureedge|azurefd|akamai\\w*|fastly"
                    + "|cloudinary|imgix|imgproxy|imagekit|optimole|exactdn|netdna-ssl|digitaloceanspaces|backblazeb2|wasabisys"
                    + "|r2|shortpixel|wixstatic|wp|sirv|twic|cloudimg)\\.");

    private final Map<String, Integer> links = new HashMap<>();
    private final Map<String, Integer> shopsOfImages = new HashMap<>();
    private final Map<String, Integer> hostsOfImages = new HashMap<>();

    /** An address that the feed tells, and which of its values do: "links" or "images". */
    public record Found(String address, String source) {}

    public void addLink(String link) {
        Matcher parts = ADDRESS.matcher(link);
        if (parts.matches()) {
            links.merge(origin(parts), 1, Integer::sum);
        }
    }

    public void addImage(String image) {
        Matcher parts = ADDRESS.matcher(JETPACK.matcher(image).replaceFirst("https://"));
        if (!parts.matches() || FILE_HOST.matcher(origin(parts)).find()) {
            return;
        }
        hostsOfImages.merge(origin(parts), 1, Integer::sum);
        Matcher folder = MEDIA_FOLDER.matcher(parts.group(2));
        if (folder.lookingAt()) {
            shopsOfImages.merge(origin(parts) + folder.group(1), 1, Integer::sum);
        }
    }

    void addAll(AddressClues other) {
        other.links.forEach((address, count) -> links.merge(address, count, Integer::sum));
        other.shopsOfImages.forEach((address, count) -> shopsOfImages.merge(address, count, Integer::sum));
        other.hostsOfImages.forEach((address, count) -> hostsOfImages.merge(address, count, Integer::sum));
    }

    /** Where the links lead or, with no absolute link, which shop holds the images in its platform's own folder. */
    public Optional<Found> shop() {
        return links.isEmpty()
                ? agreed(shopsOfImages).map(address -> new Found(address, "images"))
                : agreed(links).map(address -> new Found(address, "links"));
    }

    /** The host of the images, unless it is known to serve only files. It may as well be a supplier's as the shop's. */
    Optional<String> hostOfImages() {
        return agreed(hostsOfImages);
    }

    private static String origin(Matcher parts) {
        return parts.group(1).toLowerCase(Locale.ROOT);
    }

    private static Optional<String> agreed(Map<String, Integer> counts) {
        int total = counts.values().stream().mapToInt(Integer::intValue).sum();
        return counts.entrySet().stream()
                .filter(count -> count.getValue() >= AGREEMENT * total)
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
