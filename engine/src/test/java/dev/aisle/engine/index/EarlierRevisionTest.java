package dev.aisle.engine.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.SearchRequest;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A Turkish shop's catalog as release 0.1.0 wrote it, which must never be made again. It holds {@code Erkek Gömlekler},
 * the Czech {@code Pánské boty}, the Polish {@code Kubek do kawy 1.500 ml}, a hoodie by {@code H & M}, a
 * {@code Streamly+ Card} with the SKU {@code QT-2044}, and a crate with a long number.
 */
class EarlierRevisionTest {
    private static final Settings SETTINGS = Settings.parse(TestingShop.json("{'language': 'tr'}"));

    @TempDir
    Path folder;

    @BeforeEach
    void unpack() throws IOException {
        try (var zip = new ZipInputStream(getClass().getResourceAsStream("catalog-0.1.0.zip"))) {
            for (ZipEntry file = zip.getNextEntry(); file != null; file = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(file.getName()));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'q': 'gömlek'                                         | shirt
            'q': 'bota'                                           | boots
            'q': 'kubek kawy 1,5 ml'                              | mug
            'q': 'h&m'                                            | hoodie
            'q': 'streamly+'                                      | card
            'q': '2044'                                           | card
            'filters': {'erp': {'values': [7223372036854775805]}} | crate
            'fq': 'erp:[* TO 7223372036854775805]'                | crate
            """)
    void findsWhatItFound(String request, String expected) throws IOException {
        var body = (ObjectNode)
                TestingShop.json("{" + request + ", 'spellcheck': {'enable_auto_spelling_correction': false}}");
        try (Catalog catalog = Catalog.open(folder)) {
            var engine = new SearchEngine(catalog, SETTINGS, null, Clock.systemUTC());
            var reply = engine.search(SearchRequest.parse(body.put("enable_partial_match", false)), Caller.TRUSTED);
            assertThat(TestingShop.ids(TestingShop.written(reply))).containsExactly(expected);
        }
    }

    @Test
    void isIndexedAgainBeforeItIsChanged() throws IOException {
        try (Catalog catalog = Catalog.open(folder)) {
            assertThat(catalog.settingsThatDiffer(SETTINGS)).isEmpty();
            assertThat(catalog.isBuiltFor(SETTINGS)).isFalse();
        }
        assertThatThrownBy(() -> CatalogWriter.update(folder, SETTINGS))
                .hasMessageContaining("index every product again");
    }
}
