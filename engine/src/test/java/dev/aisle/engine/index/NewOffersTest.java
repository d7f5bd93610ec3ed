package dev.aisle.engine.index;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.codec.DocumentMapper;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.record.Product;
import dev.aisle.engine.record.Variant;
import dev.aisle.engine.semantic.Models;
import dev.aisle.engine.semantic.Vectorizer;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NewOffersTest {
    private static final List<String> WORDS = List.of("lamp", "rug", "oak", "Teal", "T-shirt", "12V");

    @TempDir
    private Path root;

    /** The seed's bits choose whether the earlier catalog has had changes, and which side has former prices. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void newOffersGiveTheSegmentThatIndexingEverythingAgainGives(int seed) throws IOException {
        var random = new Random(seed);
        var products = new TreeMap<String, Product>();
        Path earlier = folder("earlier");
        try (var writer = CatalogWriter.create(earlier, Settings.DEFAULT)) {
            IntStream.range(0, 300).forEach(n -> products.put("p" + n, product("p" + n, random, (seed & 2) != 0)));
            commit(writer, products.values());
        }
        if ((seed & 1) != 0) {
            try (var writer = CatalogWriter.update(earlier, Settings.DEFAULT)) {
                writer.remove(products.pollFirstEntry().getKey());
                List<Product> changed = Stream.of("p7", "p150", "new")
                        .map(key -> product(key, random, (seed & 2) != 0))
                        .toList();
                changed.forEach(product -> products.put(product.key(), product));
                commit(writer, changed);
            }
        }
        List<Product> offers = products.values().stream()
                .map(product -> repriced(product, random, (seed & 4) != 0))
                .toList();

        Path copied = folder("copied");
        try (var writer = CatalogWriter.withNewOffers(copied, Settings.DEFAULT, earlier)) {
            commit(writer, offers);
        }
        Path indexed = folder("indexed");
        try (var writer = CatalogWriter.create(indexed, Settings.DEFAULT)) {
            commit(writer, offers);
        }

        assertThat(contents(copied)).hasSizeGreaterThan(1000).isEqualTo(contents(indexed));
        assertThat(copied.resolve("offers")).doesNotExist();
    }

    @Test
    void offersThatLeaveOutAProductAreRefused() throws IOException {
        var random = new Random(1);
        List<Product> products = List.of(product("a", random, false), product("b", random, false));
        Path earlier = folder("earlier");
        try (var writer = CatalogWriter.create(earlier, Settings.DEFAULT)) {
            commit(writer, products);
        }

        try (var writer = CatalogWriter.withNewOffers(folder("copied"), Settings.DEFAULT, earlier)) {
            assertThatThrownBy(() -> commit(writer, products.subList(0, 1)))
                    .hasMessageContaining("offers were put for");
        }
    }

    private Path folder(String name) throws IOException {
        return Files.createDirectory(root.resolve(name));
    }

    private static void commit(CatalogWriter writer, Collection<Product> products) throws IOException {
        for (Product product : products) {
            writer.put(product);
        }
        writer.commit(new Vectorizer(new Models(List.of()), null, (_, _) -> {}));
    }

    private static Product product(String key, Random random, boolean hasFormerPrices) {
        var variants = new ArrayList<Variant>();
        for (int number = random.nextInt(3); number >= 0; number--) {
            ObjectNode record = Json.MAPPER
                    .createObjectNode()
                    .put("product_id", key + "-" + number)
                    .put("product_group_id", key)
                    .put("sku", "S-" + random.nextInt(1000))
                    .put("title", word(random) + " " + word(random))
                    .put("description", word(random))
                    .put("size", word(random))
                    .put("popularity", random.nextInt(4));
            record.putObject("custom_attributes").put("sale_price", random.nextInt(5));
            variants.add(Variant.parse(record));
        }
        return repriced(new Product(key, variants), random, hasFormerPrices);
    }

    private static Product repriced(Product product, Random random, boolean hasFormerPrices) {
        var variants = new ArrayList<Variant>();
        for (Variant variant : product.variants()) {
            ObjectNode record = variant.tree().remove(DocumentMapper.OFFER_FIELDS);
            if (random.nextInt(9) > 0) {
                record.put("sale_price", random.nextInt(50));
            }
            if (hasFormerPrices && random.nextBoolean()) {
                record.put("original_price", 50 + random.nextInt(50));
            }
            if (random.nextBoolean()) {
                record.put("availability", random.nextBoolean() ? "OUT_OF_STOCK" : "PRE_ORDER");
            }
            variants.add(Variant.parse(record));
        }
        return new Product(product.key(), variants);
    }

    private static String word(Random random) {
        return WORDS.get(random.nextInt(WORDS.size()));
    }

    /** Every record, posting and doc value of the catalog's one segment. */
    private static Set<String> contents(Path folder) throws IOException {
        var contents = new TreeSet<String>();
        try (Catalog catalog = Catalog.open(folder)) {
            assertThat(catalog.segments()).hasSize(1);
            contents.add(catalog.products() + " products, " + catalog.soldOut().cardinality() + " sold out");
            LeafReader segment = catalog.segments().getFirst().reader();
            contents.add(segment.getMetaData().toString());
            for (int doc = 0; doc < segment.maxDoc(); doc++) {
                contents.add(doc + " " + catalog.records().get(doc));
            }
            for (FieldInfo field : segment.getFieldInfos()) {
                addPostings(field.name, segment.terms(field.name), contents);
                addValues(segment, field, contents);
            }
        }
        return contents;
    }

    private static void addPostings(String field, @Nullable Terms terms, Set<String> contents) throws IOException {
        TermsEnum each = terms == null ? TermsEnum.EMPTY : terms.iterator();
        for (BytesRef term = each.next(); term != null; term = each.next()) {
            PostingsEnum postings = each.postings(null, PostingsEnum.FREQS);
            while (postings.nextDoc() != NO_MORE_DOCS) {
                contents.add(field + " term " + term + " " + postings.docID() + " " + postings.freq());
            }
        }
    }

    private static void addValues(LeafReader segment, FieldInfo field, Set<String> contents) throws IOException {
        if (field.getDocValuesType() == DocValuesType.NUMERIC) {
            NumericDocValues numbers = DocValues.getNumeric(segment, field.name);
            while (numbers.nextDoc() != NO_MORE_DOCS) {
                contents.add(field.name + " number " + numbers.docID() + " " + numbers.longValue());
            }
        } else if (field.getDocValuesType() != DocValuesType.NONE) {
            SortedSetDocValues values = DocValues.getSortedSet(segment, field.name);
            while (values.nextDoc() != NO_MORE_DOCS) {
                for (int i = 0; i < values.docValueCount(); i++) {
                    contents.add(field.name + " value " + values.docID() + " " + values.lookupOrd(values.nextOrd()));
                }
            }
        }
    }
}
