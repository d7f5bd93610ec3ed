package dev.aisle.builder.feed.mapping;

import dev.aisle.builder.feed.record.AttributeNames;
import dev.aisle.builder.value.Flags;
import dev.aisle.engine.input.Header;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognizes the values that a shop's platform keeps from shoppers, so that they become private attributes. */
public final class HiddenAttributes {

    /** WordPress hides the custom fields whose key begins with an underscore. */
    private static final Pattern PROTECTED_META = Pattern.compile("(?i)meta: ?_");

    /** What WooCommerce shows only to a buyer, and what Google and Meta take only to manage advertisements. */
    private static final Pattern KEYS = Pattern.compile(
            "purchasenote|download\\d+(id|name|url)|custom(label|number)\\d|internallabels?|autopricingminprice");

    private static final Pattern VISIBLE_FLAG = Pattern.compile("attribute(\\d+)visible");

    private HiddenAttributes() {}

    /** A column or key whose values are kept under {@link AttributeNames#hidden}. */
    public static MappedColumn column(String label) {
        return new MappedColumn(label, ColumnRole.ATTRIBUTE, 0, AttributeNames.hidden(label));
    }

    /** Whether this is a platform's own name for such a value, in whatever kind of feed it stands. */
    public static boolean isNamedBy(String column) {
        return PROTECTED_META.matcher(column).lookingAt()
                || KEYS.matcher(Header.key(column)).matches();
    }

    /** Whether a cell such as {@code Attribute 2 visible} hides the attribute of this number. */
    static boolean hides(MappedValue cell, String number) {
        Matcher flag = VISIBLE_FLAG.matcher(Header.key(cell.column().name()));
        return flag.matches() && flag.group(1).equals(number) && Flags.isNo(cell.text());
    }
}
