<?php
// Renders one page: the few functions of WordPress and WooCommerce that the snippet calls, and the structure of a
// classic theme or a block theme. The shop's own search knows only "parka". Arguments: the query string, the snippet.
parse_str($argv[1], $query);

const TERMS = [1 => ['Outdoor', []], 2 => ['Coats &amp; Capes', [1]]];
$hooks = [];

function add_action($name, $callback) { $GLOBALS['hooks'][$name] = $callback; }
function add_filter($name, $callback) { add_action($name, $callback); }
function __return_false() { return false; }
function is_search() { return isset($GLOBALS['query']['s']); }
function is_shop() { return ($GLOBALS['query']['post_type'] ?? '') === 'product' && !isset($GLOBALS['query']['p']); }
function is_product_category() { return isset($GLOBALS['query']['product_cat']); }
function get_option($name) { return ['woocommerce_currency' => 'EUR'][$name]; }
function get_woocommerce_currency() { return $GLOBALS['query']['currency'] ?? 'EUR'; }
function get_queried_object_id() { return (int) $GLOBALS['query']['product_cat']; }
function get_ancestors($id) { return TERMS[$id][1]; }
function get_term($id) { return (object) ['name' => TERMS[$id][0]]; }
function wp_specialchars_decode($text, $quotes) { return htmlspecialchars_decode($text, $quotes); }
function wp_print_script_tag($attributes) {
  echo '<script';
  foreach ($attributes as $name => $value) {
    echo $value === true ? " $name" : " $name=\"" . htmlspecialchars($value) . '"';
  }
  echo '></script>';
}

eval($argv[2]);

$found = ($query['s'] ?? 'parka') === 'parka';
$redirects = $hooks['woocommerce_redirect_single_search_result'] ?? fn() => true;
$lists = (is_shop() || is_product_category()) && !(is_search() && $found && $redirects());
$title = is_search() ? 'WooCommerce’s heading' : 'A page of the shop';
?>
<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>A shop</title>
<style>
  body { margin: 0; --wp--style--global--wide-size: 1200px; }
  .is-layout-constrained > :where(*) { max-width: 640px; margin-inline: auto; }
  @media (max-width: 767px) { body:has(#main) > header { position: fixed; bottom: 0; } }
</style>
<header>
  <form role="search" aria-label="Products" action="/">
    <input type="search" name="s" aria-label="Search products" value="<?= htmlspecialchars($query['s'] ?? '') ?>">
    <input type="hidden" name="post_type" value="product">
    <input type="hidden" name="theme" value="<?= $theme = $query['theme'] ?? 'classic' ?>">
  </form>
</header>
<?php if (!$lists): ?>
  <main<?= $theme === 'classic' ? ' id="main"' : '' ?>><h1>A page of the shop</h1></main>
<?php elseif ($theme === 'classic'): ?>
  <main id="main">
    <header class="woocommerce-products-header"><h1><?= $title ?></h1></header>
    <?php if ($found): ?>
      <div class="storefront-sorting">
        <form class="woocommerce-ordering">WooCommerce’s order</form>
        <p class="woocommerce-result-count">WooCommerce’s count</p>
        <nav class="woocommerce-pagination">WooCommerce’s pages</nav>
      </div>
      <ul class="products"><li>WooCommerce’s grid</li></ul>
    <?php else: ?>
      <div class="woocommerce-no-products-found">WooCommerce found nothing</div>
    <?php endif ?>
  </main>
<?php else: ?>
  <main class="is-layout-constrained">
    <h1 class="wp-block-query-title"><?= $title ?></h1>
    <div style="display: flex"><p class="woocommerce-result-count">WooCommerce’s count</p></div>
    <div class="wp-block-woocommerce-product-collection" data-query='{"inherit":true}'>
      <?= $found ? 'WooCommerce’s grid' : 'WooCommerce found nothing' ?>
    </div>
  </main>
<?php endif ?>
<footer>
  <form role="search" aria-label="Posts"><input type="search" name="s" aria-label="Search posts"></form>
  <div class="wp-block-woocommerce-product-collection" data-query='{"inherit":false}'>Best sellers</div>
</footer>
<?php $hooks['wp_footer']() ?>
</html>
