package dev.aisle.builder.feed.format.platform;

import dev.aisle.builder.feed.export.ExportTable;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.DataTable;
import dev.aisle.builder.value.CurrencyMark;
import dev.aisle.builder.value.NameLists;
import dev.aisle.engine.input.Header;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The page that describes one platform's export. Thread-safe.
 *
 * <p>A key in capitals is a {@link ColumnRole} or a {@link PlatformPart}, and lists its columns. Their names compare
 * without case, accents and punctuation, and one with a {@code *} stands for itself with any number. A column that is not
 * listed is read as in a plain table. The other keys are described at the methods that read them.
 */
public final class Platform {
    /** Each page, by its file's name. */
    public static final List<Platform> ALL = Stream.of(
                    "bigcommerce",
                    "bigcommerce-bulk",
                    "commercetools",
                    "commercetools-sync",
                    "etsy",
                    "medusa",
                    "prestashop",
                    "prestashop-combinations",
                    "shopware",
                    "squarespace",
                    "vendure",
                    "wix")
            .map(Platform::new)
            .toList();

    /** Above the score of a header that only resembles another platform's, as BigCommerce's does WooCommerce's. */
    private static final int CERTAIN = 2 * ExportTable.RECOGNIZED;

    private static final Pattern DIGITS = Pattern.compile("\\d");

    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());
    private static final Pattern REGION = Pattern.compile("[-_].*");

    private final NameLists page;
    private final List<Set<String>> signs;

    private Platform(String file) {
        page = new NameLists(Platform.class, file + ".properties");
        signs = Stream.of(text("signs").split("\\|")).map(Header::keys).toList();
    }

    /** {@code signs}: sets of columns, between bars. A header that has all of one set is this platform's. */
    public int score(List<String> header) {
        Set<String> keys =
                header.stream().map(this::withoutLanguage).map(Header::key).collect(Collectors.toSet());
        return signs.stream().anyMatch(keys::containsAll) ? CERTAIN : 0;
    }

    /** {@code refusal}: why the file is no feed, if it is known only so that it does not pass for one. */
    public FormatReader open(DataTable table, FeedOptions options) throws IOException {
        if (!text("refusal").isEmpty()) {
            throw new BadFileException(text("refusal"));
        }
        return new PlatformReader(new PlatformTable(this, table, options));
    }

    /** {@code name}: what the report calls the format. */
    String name() {
        return text("name");
    }

    /** Where a column stands in the list of a role or a part, or -1. */
    int rank(Enum<?> list, String column) {
        String key = Header.key(column);
        List<String> names = page.words(list.name());
        for (int rank = 0; rank < names.size(); rank++) {
            String name = names.get(rank);
            if (Header.key(name).equals(name.contains("*") ? DIGITS.matcher(key).replaceAll("") : key)) {
                return rank;
            }
        }
        return -1;
    }

    /** {@code variants = untitled}: a row with no title is a further variant of the row above, which is the first. */
    boolean hasUntitledVariants() {
        return text("variants").equals("untitled");
    }

    /**
     * {@code variants = linked}: a variant's row names its product's id, and may stand anywhere. It overrules its product
     * in whether it is shown.
     */
    boolean hasLinkedVariants() {
        return text("variants").equals("linked");
    }

    /** {@code languages}: the sign between a column's name and its language, as in {@code name.de-DE}. Else empty. */
    String languageOf(String column) {
        String sign = text("languages");
        int at = sign.isEmpty() ? -1 : column.lastIndexOf(sign);
        String code = at < 0 ? "" : column.substring(at + sign.length()).toLowerCase(Locale.ROOT);
        return !code.equals("id") && LANGUAGES.contains(REGION.matcher(code).replaceFirst("")) ? code : "";
    }

    String withoutLanguage(String column) {
        String language = languageOf(column);
        return language.isEmpty()
                ? column
                : column.substring(
                        0,
                        column.length() - language.length() - text("languages").length());
    }

    /** {@code prefixes}: what stands before the name of an attribute, as in {@code attributes.color}. */
    String withoutPrefix(String column) {
        return page.words("prefixes").stream()
                .filter(prefix -> column.regionMatches(true, 0, prefix, 0, prefix.length()))
                .findFirst()
                .map(prefix -> column.substring(prefix.length()))
                .orElse(column);
    }

    /** {@code ignored.prefixes}: how the names begin of further columns to ignore, unless they are listed. */
    boolean ignores(String column) {
        return page.words("ignored.prefixes").stream().map(Header::key).anyMatch(Header.key(column)::startsWith);
    }

    /** {@code variant.ids = own}: products and variants are numbered apart, so a variant's id needs its product's. */
    boolean numbersVariantsApart() {
        return text("variant.ids").equals("own");
    }

    /** {@code separator}: what stands between the values of a list. */
    List<String> split(String cell) {
        String separator = text("separator");
        return (separator.isEmpty() ? Stream.of(cell) : Stream.of(cell.split(Pattern.quote(separator))))
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** {@code space}: the sign that stands for a space in the values of {@link #isList lists}. */
    String withSpaces(String value) {
        return text("space").isEmpty() ? value : value.replace(text("space"), " ");
    }

    /** {@code lists}: the roles whose cells are such lists. */
    boolean isList(ColumnRole role) {
        return page.words("lists").contains(role.name());
    }

    /** {@code categories = keys}: a category is given by its key, which shoppers may not understand. */
    boolean hasCategoryKeys() {
        return text("categories").equals("keys");
    }

    /** {@code prices}: the names that a currency's code follows in a column of prices. Returns that code, or null. */
    @Nullable
    String currencyOf(String column) {
        return CurrencyMark.named(column.substring(Math.max(column.lastIndexOf(' '), column.lastIndexOf('_')) + 1)
                        .replaceAll("[\\[\\]]", ""))
                .filter(CurrencyMark::isCertain)
                .map(CurrencyMark::text)
                .filter(code -> page.words("prices").stream()
                        .anyMatch(name -> Header.key(name + code).equals(Header.key(column))))
                .orElse(null);
    }

    /** {@code hidden}: the words of {@link PlatformPart#VISIBILITY} that hide a product. */
    boolean hides(String word) {
        return page.words("hidden").stream().anyMatch(word::equalsIgnoreCase);
    }

    /** {@code colors}: the platform's own names of the option that is the colour. */
    boolean isColor(String option) {
        return page.words("colors").stream().anyMatch(option::equalsIgnoreCase);
    }

    /** {@code pairs}: a pattern whose groups {@code name} and {@code value} find each pair in a packed cell. */
    Pattern pairs() {
        return Pattern.compile(text("pairs"));
    }

    /** {@code price}: a pattern for one of the {@link PlatformPart#PACKED_PRICES}. {@link PlatformPriceLists} names its groups. */
    Pattern price() {
        return Pattern.compile(text("price"));
    }

    /** {@code swatch}: a pattern for the colour code or picture that stands beside the name of a choice. */
    Pattern swatch() {
        return Pattern.compile(text("swatch"));
    }

    /** {@code images}: the address that an image's bare id is appended to. */
    String imageFolder() {
        return text("images");
    }

    /** {@code link}: a product's path in the shop, with the names of columns in braces. */
    String link() {
        return text("link");
    }

    private String text(String key) {
        return page.lists().text(key);
    }
}
