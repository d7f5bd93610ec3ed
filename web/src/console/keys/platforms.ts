import { boxSnippet, resultsSnippet, shopifySnippet, wooCommerceSnippet } from "./snippets";

/** What a shop may run on, each with its snippet and where that goes. */
export const PLATFORMS = {
  shopify: {
    label: "Shopify",
    snippet: shopifySnippet,
    where:
      "For the theme Dawn. In the theme’s code, paste this into layout/theme.liquid, just before </body>. " +
      "Aisle then fills the theme’s suggestions and its search page.",
  },
  woocommerce: {
    label: "WooCommerce",
    snippet: wooCommerceSnippet,
    where:
      "Paste this PHP into a snippets plugin, or at the end of your child theme’s functions.php. " +
      "Aisle then takes over the product search field, its results and the category pages.",
  },
  box: {
    label: "Any site: the search box",
    snippet: boxSnippet,
    where: "Paste this line into your shop’s pages, where the box should appear. Searches lead to Aisle’s storefront.",
  },
  results: {
    label: "Any site: the search box and results",
    snippet: resultsSnippet,
    where: "Paste this line into your search page, where the box and the results should appear.",
  },
};

export type Platform = keyof typeof PLATFORMS;

/** The platform that exported a build's feeds, going by the names of their formats. */
export function platformOf(feeds: { format: string }[] = []): Platform {
  const formats = feeds.map(({ format }) => format).join();
  if (formats.includes("Shopify")) return "shopify";
  return formats.includes("WooCommerce") ? "woocommerce" : "box";
}
