package dev.aisle.builder.feed.format.google;

import dev.aisle.builder.feed.mapping.ColumnGuesser;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.MappedColumn;
import dev.aisle.engine.input.Header;
import java.util.regex.Pattern;

/** The attribute names whose meaning is Google's own. All others are read as in a plain table. */
final class MerchantNames {
    static final String TAXONOMY = "googleproductcategory";
    static final String SALE_PERIOD = "salepriceeffectivedate";

    /** A namespace prefix before a name, or a list of sub-attributes after it: {@code shipping(country:price)}. */
    private static final Pattern DECORATION = Pattern.compile("^[gc]:|\\(.*");

    private static final Pattern ADMINISTRATIVE = Pattern.compile(
            "(min|max|free)?(shipping|handling|transit|ships|tax|pickup|ads|adwords"
                    + "|displayads|customlabel|loyalty|unitpricing|return).*|.*(destination|excludedcountry|imagelink|modellink)"
                    + "|identifierexists|mobilelink|canonicallink|expirationdate|availabilitydate|promotionid|installment|pause"
                    + "|subscriptioncost|autopricingminprice|externalsellerid|sellongooglequantity|guid|pubdate|published|author");

    private MerchantNames() {}

    static String key(String name) {
        return Header.key(bare(name));
    }

    static MappedColumn column(String name) {
        String key = key(name);
        MappedColumn usual = ColumnGuesser.column(bare(name));
        return switch (key) {
            case "id" -> new MappedColumn(name, ColumnRole.ID, 0);
            case "imagelink" -> new MappedColumn(name, ColumnRole.IMAGE, 0);
            case "producttype" -> new MappedColumn(name, ColumnRole.CATEGORY, 0);
            case "productdetail" -> new MappedColumn(name, ColumnRole.OPTIONS, 0);
            case "content" -> new MappedColumn(name, ColumnRole.DESCRIPTION, 1);
            case SALE_PERIOD -> new MappedColumn(name, ColumnRole.ON_SALE, 0);
            default ->
                new MappedColumn(
                        name,
                        ADMINISTRATIVE.matcher(key).matches() ? ColumnRole.IGNORED : plain(usual.role()),
                        usual.rank() + 1,
                        usual.attribute());
        };
    }

    /** In a Merchant feed {@code id} is always the variant's, so a "variant id" column is only an attribute. */
    private static ColumnRole plain(ColumnRole role) {
        return role == ColumnRole.VARIANT_ID ? ColumnRole.ATTRIBUTE : role;
    }

    private static String bare(String name) {
        return DECORATION.matcher(name).replaceAll("");
    }
}
