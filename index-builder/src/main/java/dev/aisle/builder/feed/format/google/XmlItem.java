package dev.aisle.builder.feed.format.google;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.input.Json;
import java.util.Set;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** The elements of one {@code item} or {@code entry}, by their names without a prefix. A repeated one gives a list. */
final class XmlItem {
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int MOST_ELEMENTS = 10_000;
    private static final Set<String> OTHER_VOCABULARIES =
            Set.of("atom", "media", "dc", "content", "itunes", "wfw", "slash");
    private static final Set<String> PROSE = Set.of("title", "description", "summary", "content");

    private final XMLStreamReader xml;
    private final ObjectNode feedElements = Json.MAPPER.createObjectNode();
    private final ObjectNode googleElements = Json.MAPPER.createObjectNode();
    private int characters;
    private int elements;
    private @Nullable String fault;

    /** Reads from the item's start tag, where {@code xml} stands, to its end tag. */
    XmlItem(XMLStreamReader xml) throws XMLStreamException {
        this.xml = xml;
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                readElement();
            }
        }
    }

    /** The current element's name without its prefix. Prefixes are not resolved: feeds often fail to declare them. */
    static String name(XMLStreamReader xml) {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    private void readElement() throws XMLStreamException {
        String name = name(xml);
        String prefix =
                xml.getLocalName().substring(0, Math.max(0, xml.getLocalName().indexOf(':')));
        String href = xml.getAttributeValue(null, "href");
        String relation = xml.getAttributeValue(null, "rel");
        JsonNode content = content(PROSE.contains(name));
        JsonNode value = href == null ? content : TextNode.valueOf(href);
        if (fault == null
                && !OTHER_VOCABULARIES.contains(prefix)
                && (relation == null || relation.equals("alternate"))) {
            add(prefix.isEmpty() ? feedElements : googleElements, name, value);
        }
    }

    private static void add(ObjectNode elements, String name, JsonNode value) {
        if (value.isTextual() && value.textValue().isEmpty()) {
            return;
        }
        JsonNode earlier = elements.putIfAbsent(name, value);
        if (earlier instanceof ArrayNode list) {
            list.add(value);
        } else if (earlier != null) {
            elements.putArray(name).add(earlier).add(value);
        }
    }

    /** An element's text, or its children as an object. In prose, children are markup and give their text. */
    private JsonNode content(boolean isProse) throws XMLStreamException {
        if (++elements > MOST_ELEMENTS) {
            fault = "the item has over " + MOST_ELEMENTS + " elements; remove some";
        }
        var text = new StringBuilder();
        ObjectNode children = null;
        boolean hasMarkup = false;
        for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = name(xml);
                JsonNode child = content(isProse);
                if (isProse) {
                    append(text, " " + child.asText() + " ");
                    hasMarkup = true;
                } else if (fault == null) {
                    children = children == null ? Json.MAPPER.createObjectNode() : children;
                    add(children, name, child);
                }
            } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                append(text, entity(xml.getLocalName()));
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                append(text, xml.getText());
            }
        }
        String spaced = hasMarkup ? text.toString().replaceAll("\\s+", " ") : text.toString();
        return children == null ? TextNode.valueOf(spaced.strip()) : children;
    }

    /** HTML's entities are known by name. One that a document type declares is never expanded. */
    private String entity(String name) {
        if (!Entities.isNamedEntity(name)) {
            fault = "the entity &%s; is not read; write out its text".formatted(name);
        }
        return Entities.getByName(name);
    }

    private void append(StringBuilder text, String more) {
        if (fault == null) {
            text.append(more);
            characters += more.length();
        }
        if (characters > MOST_CHARACTERS) {
            fault = "the item is over the limit of 1 MiB; shorten its text";
        }
    }

    /** Google's elements, and those of RSS or Atom that none of them replaces. */
    ObjectNode values() {
        return Json.MAPPER.createObjectNode().<ObjectNode>setAll(feedElements).setAll(googleElements);
    }

    /** Whether it has a price or any of Google's elements, unlike an item of a news feed. */
    boolean isProduct() {
        return !googleElements.isEmpty() || feedElements.has("price");
    }

    int size() {
        return characters;
    }

    /** Why the item must be skipped, with the remedy. */
    @Nullable
    String fault() {
        return fault;
    }
}
