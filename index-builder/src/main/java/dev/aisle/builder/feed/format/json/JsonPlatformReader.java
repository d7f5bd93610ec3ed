package dev.aisle.builder.feed.format.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.schibsted.spt.data.jslt.Expression;
import com.schibsted.spt.data.jslt.JsltException;
import dev.aisle.builder.feed.export.RowGroups;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.IdAssigner;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.Printable;
import dev.aisle.builder.file.TableRow;
import dev.aisle.builder.spill.Sequence;
import dev.aisle.builder.value.BadValueException;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.StandardField;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the products of a platform's API by its page. Where variants are objects of their own, anywhere in the file,
 * what the page gives for each waits on disk until the file ends.
 */
final class JsonPlatformReader implements FormatReader {
    private static final String ID = StandardField.PRODUCT_ID.key();
    private static final String GROUP = StandardField.PRODUCT_GROUP_ID.key();
    private static final int MOST_IGNORED = 200;

    private record Described(long line, long item, JsonNode object) {
        FeedEntry named(FeedEntry entry) {
            return entry.asItem(item, () -> RowName.of(object));
        }
    }

    private final JsonPlatform platform;
    private final Sequence<UnparsedObject> source;
    private final Expression page;
    private final Set<String> keysRead;
    private final ColumnSetting setting;
    private final PageRows rows;
    private final MappedRowParser parser;
    private final IdAssigner ids;
    private final Set<String> ignored = new LinkedHashSet<>();
    private final @Nullable RowGroups linked;
    private boolean hasEnded;

    JsonPlatformReader(JsonPlatform platform, Sequence<UnparsedObject> source, FeedOptions options) throws IOException {
        this.platform = platform;
        this.source = source;
        page = platform.compile(options.language());
        keysRead = platform.keys();
        setting = new ColumnSetting(options);
        rows = new PageRows(setting, options);
        parser = new MappedRowParser(options);
        ids = new IdAssigner(options);
        linked = platform.hasLinkedVariants() ? new RowGroups(options.scratch()) : null;
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        for (UnparsedObject unparsed = nextObject(); unparsed != null; unparsed = nextObject()) {
            long line = unparsed.line();
            try {
                ObjectNode object = describe(unparsed.content().get());
                if (linked == null) {
                    return entry(new Described(line, unparsed.item(), object), List.of());
                }
                String key = object.path(object.has(GROUP) ? GROUP : ID).asText();
                List<String> cells = List.of(object.toString(), Long.toString(unparsed.item()));
                linked.add(key.isEmpty() ? "\0" + line : key, new TableRow(line, cells, null));
            } catch (BadValueException e) {
                return new FeedEntry.Bad(line, "object", e.getMessage()).asItem(unparsed.item(), () -> RowName.NONE);
            }
        }
        RowGroups.Group group = linked == null ? null : linked.next();
        return group == null ? null : entry(group);
    }

    private @Nullable UnparsedObject nextObject() throws IOException {
        UnparsedObject next = hasEnded ? null : source.next();
        hasEnded = next == null;
        return next;
    }

    /** A key that the setting maps is passed on as it is, and one that it ignores is kept from the page. */
    private ObjectNode describe(JsonNode object) {
        ObjectNode read = Json.MAPPER.createObjectNode();
        ObjectNode mapped = Json.MAPPER.createObjectNode();
        object.forEachEntry((key, value) -> {
            String field = setting.fieldOf(key);
            if (field != null) {
                mapped.set(key, value);
            } else if (!keysRead.contains(key) && ignored.size() < MOST_IGNORED) {
                ignored.add(key);
            }
            if (!ColumnSetting.IGNORED.equals(field)) {
                read.set(key, value);
            }
        });
        try {
            var described = (ObjectNode) page.apply(read);
            mapped.forEachEntry(described::putIfAbsent);
            return described;
        } catch (JsltException e) {
            throw new BadValueException("the object is not a product as the API gives it (%s); export it again"
                    .formatted(Printable.shortened(e.getMessageWithoutLocation(), 200)));
        }
    }

    private FeedEntry entry(RowGroups.Group group) throws IOException {
        Described product = null;
        var variants = new ArrayList<Described>();
        for (TableRow row : group.rows()) {
            var described = new Described(row.line(), Long.parseLong(row.cell(1)), Json.MAPPER.readTree(row.cell(0)));
            if (described.object().has(GROUP)) {
                variants.add(described);
            } else if (product == null) {
                product = described;
            }
        }
        if (product == null) {
            Described first = variants.getFirst();
            product = new Described(first.line(), first.item(), Json.MAPPER.createObjectNode());
        }
        return entry(product, variants);
    }

    private FeedEntry entry(Described product, List<Described> apart) {
        try {
            return records(product, apart);
        } catch (BadValueException e) {
            return product.named(new FeedEntry.Bad(product.line(), "object", e.getMessage()));
        }
    }

    /** {@code apart} are the variants that were objects of their own. One that is nested too counts once. */
    private FeedEntry records(Described product, List<Described> apart) {
        Set<JsonNode> idsApart =
                apart.stream().map(variant -> variant.object().path(ID)).collect(Collectors.toSet());
        var variants = new ArrayList<>(apart);
        product.object()
                .path(PageRows.VARIANTS)
                .valueStream()
                .filter(variant -> !idsApart.contains(variant.path(ID)))
                .forEach(variant -> variants.add(new Described(product.line(), product.item(), variant)));
        JsonProducts.requireRoom(product.object(), PageRows.VARIANTS, variants.size());
        MappedRow parent = rows.of(product.line(), product.object());
        List<MappedRow> records = variants.isEmpty()
                ? List.of(parent)
                : variants.stream().map(variant -> variant(variant, parent)).toList();
        records.forEach(ids::assign);
        List<Described> origins = variants.isEmpty() ? List.of(product) : variants;
        return FeedEntry.concat(
                records.stream().mapToInt(MappedRow::size).sum(),
                IntStream.range(0, records.size())
                        .mapToObj(place -> origins.get(place).named(parser.entry(List.of(records.get(place)), 0)))
                        .toList());
    }

    private MappedRow variant(Described variant, MappedRow parent) {
        MappedRow row = rows.of(variant.line(), variant.object());
        if (platform.hasLinkedVariants()) {
            row.inheritUnlessStated(parent);
        } else {
            row.inherit(parent);
        }
        if (!row.has(ColumnRole.GROUP)) {
            row.set(ColumnRole.GROUP, IdAssigner.ofProduct(parent));
        } else if (!row.has(ColumnRole.TITLE)) {
            throw new BadValueException(
                    "the variants of product %s have no name, and the file lacks that product; export it too"
                            .formatted(Json.quote(row.text(ColumnRole.GROUP))));
        }
        return row;
    }

    @Override
    public String format() {
        return platform.name();
    }

    @Override
    public Map<String, String> columnUses() {
        Map<String, String> uses = rows.uses();
        ignored.forEach(key -> uses.putIfAbsent(key, ColumnSetting.IGNORED));
        return uses;
    }

    @Override
    public Set<StandardField> statedFields() {
        return PRICES_AND_STOCK;
    }

    @Override
    public List<String> doubts() {
        return rows.doubts();
    }

    @Override
    public void close() throws IOException {
        if (linked != null) {
            linked.close();
        }
    }
}
