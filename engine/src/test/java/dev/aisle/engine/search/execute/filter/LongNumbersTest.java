package dev.aisle.engine.search.execute.filter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.admin.edit.EditedCatalog;
import dev.aisle.engine.admin.edit.ProductSource;
import dev.aisle.engine.admin.edit.RecordSelector;
import dev.aisle.engine.request.dsl.Filter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole numbers that one double stands for. */
class LongNumbersTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{}",
            "a|Crate|'erp': 7223372036854775809",
            "b|Crate|'erp': 7223372036854775806",
            "c|Crate|'erp': 7223372036854775808",
            "d|Crate|'erp': 7223372036854775805",
            "e|Crate|'erp': 12",
            "f|Crate|'erp': -7223372036854775805",
            "g|Crate|'erp': -7223372036854775806");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'filters': {'erp': {'values': [7223372036854775806]}}                        | b
            'filters': {'erp': {'values': ['7223372036854775808', -7223372036854775805]}} | c f
            'filters': {'erp': {'values': [7223372036854775807]}}                        | ``
            'filters': {'erp': {'from': 7223372036854775806, 'to': 7223372036854775808}} | b c
            'fq': 'erp:7223372036854775805'                                              | d
            'fq': 'erp:{7223372036854775808 TO *]'                                       | a
            'order_by': [{'field': 'erp', 'order': 'asc'}]                               | g f e d b c a
            'order_by': [{'field': 'erp'}]                                               | a c b d e f g
            """)
    void filtersAndOrdersTellThemApart(String request, String expected) {
        assertThat(String.join(" ", SHOP.ids("{" + request + "}"))).isEqualTo(expected);
    }

    @Test
    void aWriteSelectsNoNeighbour() throws IOException {
        var selector = new RecordSelector(SHOP.catalog(), new EditedCatalog(ProductSource.of(SHOP.catalog())));
        var condition = new Filter.OneOf("erp", List.of(TextNode.valueOf("7223372036854775806")));
        List<String> ids = new ArrayList<>();
        selector.select(List.of(condition)).visit(0, 9, variant -> ids.add(variant.id()));
        assertThat(ids).containsExactly("b");
    }

    @Test
    void aFacetListsEachWithAllItsDigits() {
        String request = """
                {'facets': [{'field': 'erp', 'order': 'value'}], 'fq': 'erp:[100 TO *]',
                 'filters': {'erp': {'values': [7223372036854775806]}}}""";
        assertThat(TestingShop.counts(SHOP.search(request).at("/facets/0")))
                .containsExactly(
                        "7223372036854775805=1",
                        "7223372036854775806=1*",
                        "7223372036854775808=1",
                        "7223372036854775809=1");
    }
}
