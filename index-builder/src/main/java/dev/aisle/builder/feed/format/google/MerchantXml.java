package dev.aisle.builder.feed.format.google;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.builder.feed.mapping.ColumnRole;
import dev.aisle.builder.feed.mapping.ColumnSetting;
import dev.aisle.builder.feed.mapping.MappedRow;
import dev.aisle.builder.feed.mapping.MappedRowParser;
import dev.aisle.builder.feed.mapping.MappingCache;
import dev.aisle.builder.feed.record.FeedEntry;
import dev.aisle.builder.feed.record.FeedOptions;
import dev.aisle.builder.feed.record.FormatReader;
import dev.aisle.builder.feed.record.RowName;
import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.file.Printable;
import dev.aisle.engine.input.Json;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** A Google Merchant feed in RSS 2.0, RSS 1.0 or Atom, streamed. It reads no document type and no external entity. */
public final class MerchantXml implements FormatReader {
    private static final int DEEPEST = 64;
    private static final Map<String, String> FORMAT_BY_ROOT =
            Map.of("rss", "RSS 2.0", "RDF", "RSS 1.0", "feed", "Atom");

    private final String feed;
    private final XmlBytes bytes;
    private final XMLStreamReader xml;
    private final MappingCache mappings;
    private final MappedRowParser parser;
    private final Instant now = Instant.now();
    private final String format;
    private long items;

    public MerchantXml(String feed, InputStream utf8, FeedOptions options) throws IOException {
        this.feed = feed;
        bytes = new XmlBytes(feed, utf8);
        mappings = new MappingCache(new ColumnSetting(options), MerchantNames::column);
        parser = new MappedRowParser(options);
        try {
            xml = factory().createXMLStreamReader(bytes, "UTF-8");
            format = formatOf(feed, xml);
        } catch (XMLStreamException e) {
            throw refusal(e);
        }
    }

    private static XMLInputFactory factory() {
        var factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, DEEPEST);
        return factory;
    }

    private static String formatOf(String feed, XMLStreamReader xml) throws XMLStreamException {
        while (!xml.isStartElement()) {
            xml.next();
        }
        String format = FORMAT_BY_ROOT.get(XmlItem.name(xml));
        if (format == null) {
            throw new BadFileException(
                    "%s is XML with the root %s, not a Google Merchant feed; export RSS or Atom, a table or JSON"
                            .formatted(feed, Json.quote(xml.getLocalName())));
        }
        return "Google Merchant " + format;
    }

    @Override
    public @Nullable FeedEntry next() throws IOException {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                int line = xml.getLocation().getLineNumber();
                bytes.restartCount(line);
                if (event == XMLStreamConstants.START_ELEMENT
                        && (XmlItem.name(xml).equals("item")
                                || XmlItem.name(xml).equals("entry"))) {
                    var item = new XmlItem(xml);
                    return row(line, item).asItem(++items, () -> nameOf(item.values()));
                }
            }
            return null;
        } catch (XMLStreamException e) {
            throw refusal(e);
        }
    }

    private static RowName nameOf(ObjectNode values) {
        return new RowName("", values.path("id").asText(), values.path("title").asText());
    }

    private FeedEntry row(long line, XmlItem item) {
        String fault = item.fault();
        if (fault != null) {
            return new FeedEntry.Bad(line, "item", fault);
        }
        ObjectNode values = item.values();
        List<String> names = values.propertyStream().map(Map.Entry::getKey).toList();
        MappedRow row = MerchantItem.map(line, mappings.of(names), position -> values.path(names.get(position)), now);
        if (!item.isProduct() || !row.has(ColumnRole.ID)) {
            return new FeedEntry.Bad(line, "id", "the item has no g:id; a Google Merchant feed gives each item one");
        }
        return parser.entry(List.of(row), item.size());
    }

    /** Throws the failure of the source, if that is what stopped the parser. */
    private BadFileException refusal(XMLStreamException e) throws IOException {
        if (e.getCause() instanceof IOException failure) {
            throw failure;
        }
        String where = e.getLocation() == null ? "" : " line " + e.getLocation().getLineNumber();
        if (bytes.hasEnded()) {
            return new BadFileException(feed + " is cut off: its XML ends early; export or copy it again", e);
        }
        String cause = Printable.shortened(
                String.valueOf(e.getMessage()).lines().findFirst().orElse(""), 200);
        return new BadFileException(
                "%s%s: broken XML (%s); correct it or export it again".formatted(feed, where, cause), e);
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public Map<String, String> columnUses() {
        return mappings.uses();
    }
}
