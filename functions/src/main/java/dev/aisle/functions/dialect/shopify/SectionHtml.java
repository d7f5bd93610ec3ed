package dev.aisle.functions.dialect.shopify;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.reply.Markup;
import dev.aisle.functions.dialect.shopify.SectionRequest.Detail;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Renders the lists of {@code suggest.json} as the section that the theme Dawn shows under its search field. The ids,
 * classes and {@code data-predictive-search} attributes are those that Dawn's script and style sheets look for.
 */
@SuppressWarnings("InlineFormatString") // The markup is easier to read in one place.
record SectionHtml(SectionRequest request, ShopLinks links, SectionWords words, PriceFormat prices) {
    /** The member of a product that holds its record's id, by which a click is reported. */
    static final String RECORD_ID = "product_id";

    private static final Pattern SHOPIFY_CDN = Pattern.compile("(https?:)?//cdn\\.shopify\\.com/[^#]*");

    // Dawn looks for the typed words in the button's text, and replaces them there while the shopper types on.
    private static final String SECTION = """
            <div id="shopify-section-predictive-search" class="shopify-section">
            <div id="predictive-search-results" role="listbox" aria-label="%s">%s
            <div class="predictive-search__loading-state" aria-hidden="true">\
            <svg class="spinner" viewBox="0 0 20 20" fill="none" stroke="currentColor" stroke-width="2">\
            <path d="M10 2a8 8 0 1 1-8 8"/></svg></div>
            <div class="predictive-search__search-for-button">\
            <button id="predictive-search-option-search-keywords" role="option" aria-selected="false" tabindex="-1" \
            class="predictive-search__item predictive-search__item--term link link--text h5">\
            <span data-predictive-search-search-for-text>%s</span>\
            <svg class="icon-arrow" viewBox="0 0 16 16" fill="none" stroke="currentColor" aria-hidden="true">\
            <path d="M1 8h13M10 4l4 4-4 4"/></svg></button></div>
            </div>
            <span class="hidden" data-predictive-search-live-region-count-value>%s</span>
            </div>
            """;

    // A list box may hold only groups and options, so a heading is hidden from screen readers and names its group.
    private static final String GROUP = """
            <div><div class="predictive-search__heading text-body caption-with-letter-spacing" aria-hidden="true">\
            %1$s</div>
            <ul class="predictive-search__results-list list-unstyled" role="group" aria-label="%1$s">
            %2$s</ul></div>""";

    private static final String OPTION = """
            <li id="predictive-search-option-%s-%s" class="predictive-search__list-item" role="option" \
            aria-selected="false">%s</li>
            """;

    private static final String TEXT_LINK = """
            <a href="%s" class="predictive-search__item link link--text" tabindex="-1">\
            <p class="predictive-search__item-heading predictive-search__item-query-result h5">%s</p></a>""";

    private static final String PRODUCT_LINK = """
            <a href="%s" class="predictive-search__item predictive-search__item--link-with-thumbnail link link--text" \
            tabindex="-1" data-aisle-product="%s">%s\
            <div class="predictive-search__item-content predictive-search__item-content--centered">%s\
            <p class="predictive-search__item-heading h5">%s</p>%s</div></a>""";

    String render(JsonNode results) {
        List<String> suggestions = Stream.concat(
                        results.path("queries").valueStream().map(SectionHtml::query),
                        results.path("collections").valueStream().map(found -> titled(found, "collections")))
                .toList();
        List<String> pages = Stream.concat(
                        results.path("pages").valueStream().map(found -> titled(found, "pages")),
                        results.path("articles").valueStream().map(found -> titled(found, "blogs/news")))
                .toList();
        List<String> products =
                results.path("products").valueStream().map(this::product).toList();

        String columns = column(group("query", words.suggestions(), suggestions) + group("page", words.pages(), pages))
                + column(group("product", words.products(), products));
        String wrapper = "predictive-search__results-groups-wrapper";
        String groups = "<div id=\"predictive-search-results-groups-wrapper\" class=\"%s\">%s</div>"
                .formatted(products.isEmpty() ? wrapper + ' ' + wrapper + "--no-products" : wrapper, columns);
        return SECTION.formatted(
                words.suggestions(),
                columns.isEmpty() ? "" : groups,
                escape(words.searchFor().replace("%s", request.suggest().q())),
                words.suggestions() + ": " + (suggestions.size() + pages.size() + products.size()));
    }

    private static String column(String groups) {
        return groups.isEmpty() ? "" : "<div class=\"predictive-search__result-group\">" + groups + "</div>";
    }

    private static String group(String kind, String heading, List<String> links) {
        var options = new StringBuilder();
        for (int i = 0; i < links.size(); i++) {
            options.append(OPTION.formatted(kind, i + 1, links.get(i)));
        }
        return links.isEmpty() ? "" : GROUP.formatted(heading, options);
    }

    /** {@code styled_text} is HTML whose text is escaped already. */
    private static String query(JsonNode query) {
        return TEXT_LINK.formatted(text(query, "url"), query.path("styled_text").asText());
    }

    private String titled(JsonNode resource, String folder) {
        return TEXT_LINK.formatted(link(resource, folder), text(resource, "title"));
    }

    private String product(JsonNode product) {
        String vendor = request.details().contains(Detail.VENDOR) ? text(product, "vendor") : "";
        return PRODUCT_LINK.formatted(
                link(product, "products"),
                text(product, RECORD_ID),
                image(product.path("image").asText("")),
                vendor.isEmpty()
                        ? ""
                        : "<div class=\"predictive-search__item-vendor caption-with-letter-spacing\">" + vendor
                                + "</div>",
                text(product, "title"),
                request.details().contains(Detail.PRICE) ? price(product) : "");
    }

    private String link(JsonNode resource, String folder) {
        String url = resource.path("url").asText();
        return escape(
                ShopLinks.isSafe(url)
                        ? links.withinShop(url)
                        : links.to(folder, resource.path("handle").asText()));
    }

    /** An export names each picture at its full size, which Shopify's CDN scales down if it is asked to. */
    private static String image(String url) {
        if (!ShopLinks.isSafe(url)) {
            return "";
        }
        boolean scales = SHOPIFY_CDN.matcher(url).matches() && !url.contains("width=");
        String source = scales ? url + (url.contains("?") ? '&' : '?') + "width=150" : url;
        return "<img class=\"predictive-search__image\" src=\"" + escape(source)
                + "\" alt=\"\" width=\"50\" height=\"50\">";
    }

    /** The price of the variants that the query names, or else of all. One that is private or missing is left out. */
    private String price(JsonNode product) {
        JsonNode named = product.path("variants");
        List<BigDecimal> asked =
                named.isEmpty() ? amounts(List.of(product), "price_min", "price_max") : amounts(named, "price");
        List<BigDecimal> former = named.isEmpty()
                ? amounts(List.of(product), "compare_at_price_min")
                : amounts(named, "compare_at_price");
        BigDecimal least = Collections.min(asked);
        if (Collections.max(asked).signum() == 0) {
            return "";
        }
        String shown = escape(prices.format(least));
        if (Collections.max(asked).compareTo(least) > 0) {
            return "<div class=\"price\">" + words.from().replace("%s", shown) + "</div>";
        }
        if (Collections.min(former).compareTo(least) <= 0) {
            return "<div class=\"price\">" + shown + "</div>";
        }
        return """
                <div class="price price--on-sale"><span class="price-item">%s</span>\
                <span class="visually-hidden"> %s </span><s class="price-item price-item--regular">%s</s></div>""".formatted(shown, words.was(), escape(prices.format(Collections.min(former))));
    }

    /** An amount that is null counts as nought. */
    private static List<BigDecimal> amounts(Iterable<JsonNode> offers, String... names) {
        List<BigDecimal> amounts = new ArrayList<>();
        for (JsonNode offer : offers) {
            Stream.of(names)
                    .forEach(name -> amounts.add(new BigDecimal(offer.path(name).asText("0"))));
        }
        return amounts;
    }

    private static String text(JsonNode resource, String name) {
        return escape(resource.path(name).asText(""));
    }

    private static String escape(String text) {
        return Markup.of(text, new BitSet(), "");
    }
}
