package dev.aisle.builder.backfill;

import dev.aisle.engine.events.Action;
import dev.aisle.engine.input.Header;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognizes the types of interaction by the names that shops and trackers give them. */
final class ActionNames {
    private static final Map<Action, String> NAMES = Map.of(
            Action.SEARCH, "search,searched,query,view search results,products searched,search submitted",
            Action.IMPRESSION, "impression,view item list,product list viewed",
            Action.CLICK, "click,clicked,select item,product click,product clicked",
            Action.PRODUCT_DETAIL_PAGE_VIEW,
                    "product detail page view,view,viewed,view item,view product,product view,product viewed,viewed product,detail,detail view",
            Action.ADD_TO_CART,
                    "add to cart,added to cart,add to basket,cart,basket,product added,product added to cart",
            Action.CHECKOUT,
                    "checkout,checkout completed,purchase,purchased,buy,bought,order,ordered,order completed,placed order,transaction,sale");

    private static final Map<String, Action> BY_KEY = NAMES.entrySet().stream()
            .flatMap(names ->
                    Stream.of(names.getValue().split(",")).map(name -> Map.entry(Header.key(name), names.getKey())))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private ActionNames() {}

    static Action named(String type) {
        return BY_KEY.getOrDefault(Header.key(type), Action.OTHER);
    }
}
