/** The texts that a shop pastes. The console shows them, the browser tests run them, and a test holds the manual to them. */

export interface Connection {
  /** Aisle's origin. */
  address: string;
  key: string;
  index: string;
}

/** The index's name, fit to stand between quotes in HTML, Liquid and PHP. Nothing for the default index. */
function named(index: string): string | undefined {
  return index === "products" ? undefined : encodeURIComponent(index).replaceAll("'", "%27");
}

function attributes({ key, index }: Connection): string {
  const name = named(index);
  return `data-key="${key}"${name ? ` data-index="${name}"` : ""}`;
}

export function boxSnippet(connection: Connection): string {
  return `<script src="${connection.address}/search-box.js" ${attributes(connection)} defer></script>`;
}

export function resultsSnippet(connection: Connection): string {
  return `<script src="${connection.address}/results.js" ${attributes(connection)} defer></script>`;
}

// Both platforms' scripts are `async`: a deferred one that hung would hold up the theme's own scripts.

export function shopifySnippet(connection: Connection): string {
  return `{%- liquid
  # Aisle's search. Between the quotes, list the collections that it should show too, as in 'all,jackets'.
  assign aisle_collections = '' | split: ','
  if request.page_type == 'search' and search.performed and search.types contains 'product'
    assign aisle_grid = '.template-search > :not(.template-search__header)'
  elsif request.page_type == 'collection' and aisle_collections contains collection.handle and current_tags == blank
    assign aisle_grid = '.facets-vertical-sort, div:has(> #ProductGridContainer)'
    unless collection.handle == 'all'
      assign aisle_category = collection.title
    endunless
  endif
-%}
{%- if request.locale.primary and cart.currency.iso_code == shop.currency -%}
  <script id="aisle-js" async src="${connection.address}/results.js" ${attributes(connection)}
    data-root="{{ routes.root_url }}" data-currency="{{ shop.currency }}"
    data-show="{% if settings.predictive_search_show_price %}price,{% endif %}{% if settings.predictive_search_show_vendor %}vendor{% endif %}"
    data-grid="{{ aisle_grid }}" data-category-name="{{ aisle_category | escape }}" data-heading="none"></script>
  <script async src="${connection.address}/shopify.js"></script>
  <style>
    aisle-results { box-sizing: border-box; max-width: var(--page-width); margin: 0 auto; padding: 0 1.5rem; }
    @media (min-width: 750px) { aisle-results { padding: 0 5rem; } }
    .template-search:has(aisle-results) .template-search__header > [role='status'] { display: none; }
  </style>
{%- endif -%}`;
}

export function wooCommerceSnippet({ address, key, index }: Connection): string {
  const name = named(index);
  return `// Aisle's search. A search must reach its results page even if WooCommerce finds just one product.
add_filter( 'woocommerce_redirect_single_search_result', '__return_false' );
add_action( 'wp_footer', function () {
  if ( ! function_exists( 'is_shop' ) || get_woocommerce_currency() !== get_option( 'woocommerce_currency' ) ) {
    return;
  }
  $tag = array(
    'id'            => 'aisle-js',
    'async'         => true,
    'src'           => '${address}/results.js',
    'data-key'      => '${key}',${name ? `\n    'data-index'    => '${name}',` : ""}
    'data-currency' => get_woocommerce_currency(),
    'data-param'    => 's',
    'data-field'    => 'form:has([name=post_type][value=product]) [name=s]',
    'data-grid'     => '',
  );
  $hidden = '.woocommerce-result-count, .woocommerce-ordering, .woocommerce-pagination, .widget_layered_nav,
    .widget_price_filter, .widget_rating_filter, .wp-block-woocommerce-product-filters';
  if ( is_product_category() ) {
    $term = get_queried_object_id();
    $path = array_reverse( array_merge( array( $term ), get_ancestors( $term, 'product_cat', 'taxonomy' ) ) );
    $path = array_map( fn( $id ) => wp_specialchars_decode( get_term( $id )->name, ENT_QUOTES ), $path );
    $tag['data-category'] = implode( ' > ', $path );
    $tag['data-heading']  = 'none';
  } elseif ( is_search() && is_shop() ) {
    $tag['data-heading'] = '1';
    $hidden .= ', .woocommerce-products-header, .wp-block-query-title, .woocommerce-breadcrumb';
  }
  if ( isset( $tag['data-heading'] ) ) {
    $tag['data-grid'] = ':is(main, #main) ul.products, .woocommerce-no-products-found,
      .wp-block-woocommerce-product-collection[data-query*=\\'"inherit":true\\']';
    echo "<style>body:has(aisle-results) :is($hidden) { display: none !important; }
      .is-layout-constrained > aisle-results { max-width: var(--wp--style--global--wide-size); }</style>";
  }
  wp_print_script_tag( $tag );
} );`;
}
