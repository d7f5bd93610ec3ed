package dev.aisle.engine.search.execute.facet;

import static dev.aisle.engine.TestingShop.counts;
import static dev.aisle.engine.TestingShop.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.RacingClock;
import dev.aisle.engine.TestingShop;
import dev.aisle.engine.input.InvalidInputException;
import dev.aisle.engine.request.Caller;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FacetsTest {
    private static final TestingShop SHOP = TestingShop.of(
            "{}",
            "t1|Tent|'product_group_id':'t','brand':'Élan Vert','color':'Green','sale_price':200,'size':'2',"
                    + "'categories':[['Camp','Tents','Sale']],'created_at':'2026-01-05'",
            "t2|Tent|'product_group_id':'t','brand':'Élan Vert','color':'Sand','sale_price':260.5,'size':'3',"
                    + "'categories':[['Camp','Tents','Sale']]",
            "s|Stove|'brand':'Kiln & Co','color':'Green','sale_price':40,'categories':[['Camp','Cooking'],['Sale']],"
                    + "'created_at':'2026-03-01T10:00:00+02:00','custom_attributes':{'fuel_type':'Gas','litres':1.5}",
            "m|Mug|'brand':'Vertex-Pro','sale_price':8,'size':'Large','categories':[['Home','Cooking']],"
                    + "'custom_attributes':{'litres':'1.50'}",
            "c|Calendar|'categories':[['2026','Wall']],'note':'" + "long ".repeat(60) + "'");

    @AfterAll
    static void close() throws IOException {
        SHOP.close();
    }

    @Test
    void numbersAreARangeWhoseBucketsExcludeTheirEnd() {
        assertThat(
                        facet(
                                "{'field':'sale_price','ranges':[{'to':40},{'from':40,'to':260.5},{'from':100},{'from':9,'to':1}]}"))
                .isEqualTo(json("""
                        {'key':'sale_price','name':'Sale price','type':'range','min':8,'max':260.5,'ranges':[
                         {'to':40,'count':1},{'from':40,'to':260.5,'count':2},{'from':100,'count':1},
                         {'from':9,'to':1,'count':0}]}"""));
    }

    @Test
    void rangeShowsItsSelectionAndIsNarrowedOnlyByOthers() {
        JsonNode reply = SHOP.search(
                "{'facets':['sale_price','color'],'filters':{'sale_price':{'from':100},'color':{'values':['green']}}}");
        assertThat(reply.at("/facets/0"))
                .isEqualTo(
                        json("{'key':'sale_price','name':'Sale price','type':'range','min':40,'max':200,'from':100}"));
        assertThat(counts(reply.at("/facets/1"))).containsExactly("Green=1*", "Sand=1");
    }

    @Test
    void rangeWithoutValuesHasNoBounds() {
        assertThat(facet("'rating'")).isEqualTo(json("{'key':'rating','name':'Rating','type':'range'}"));
    }

    @Test
    void timesAreShownInIso() {
        JsonNode range = facet("{'field':'created_at','name':'Added','ranges':[{'from':'2026-02-01'}]}");
        assertThat(range).isEqualTo(json("""
                {'key':'created_at','name':'Added','type':'range','min':'2026-01-05T00:00:00Z',
                 'max':'2026-03-01T08:00:00Z','ranges':[{'from':'2026-02-01','count':1}]}"""));
        assertThat(counts(facet("{'field':'created_at','type':'term'}", "'created_at':{'values':['2026-01-05']}")))
                .containsExactly("2026-01-05T00:00:00Z=1*", "2026-03-01T08:00:00Z=1");
    }

    @Test
    void textsThatSpellNumbersCanBeARange() {
        assertThat(facet("'size'").path("type").asText()).isEqualTo("term");
        assertThat(facet("{'field':'size','type':'range'}").path("max").intValue())
                .isEqualTo(3);
    }

    @Test
    void textCountsTheNumberThatSelectingItAlsoFinds() {
        assertThat(counts(facet("'custom_attributes.litres'"))).containsExactly("1.50=2", "1.5=1");
        assertThat(SHOP.ids("{'filters':{'custom_attributes.litres':{'values':['1.50']}}}"))
                .hasSize(2);
    }

    @Test
    void treeCountsPathsWhereATermFacetCountsNames() {
        assertThat(tree("", "")).isEqualTo("Camp=2(Cooking=1 Tents=1(Sale=1)) 2026=1(Wall=1) Home=1(Cooking=1) Sale=1");
        assertThat(counts(facet("{'field':'categories','size':3}"))).containsExactly("Camp=2", "Cooking=2", "Sale=2");
    }

    @Test
    void treeKeepsTheWayToSelectedAndSearchedNames() {
        assertThat(tree(",'size':1", "")).isEqualTo("Camp=2(Cooking=1)");
        assertThat(tree(",'query':'coo'", "")).isEqualTo("Camp=2(Cooking=1) Home=1(Cooking=1)");
        assertThat(tree(",'size':1", "'categories':{'values':['wall','Boats']},'color':{'values':['Sand']}"))
                .isEqualTo("Camp=1(Tents=1(Sale=1)) 2026=0(Wall=0*) Boats=0*");
    }

    @Test
    void treeLosesItsDeepestValuesPastTheLimit() throws IOException {
        List<JsonNode> records = IntStream.range(0, 600)
                .mapToObj(n -> TestingShop.record(n + "|Box|'categories':[['a" + n + "','b','c']]"))
                .toList();
        try (var shop = TestingShop.of("{}", records)) {
            JsonNode tree = shop.search("{'facets':[{'field':'categories','type':'tree','size':1000}]}")
                    .at("/facets/0");
            assertThat(tree.path("values")).hasSize(600);
            assertThat(tree.findValuesAsText("value")).hasSize(1000).doesNotContain("c");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'query':'ELA'                   ; Élan Vert=1
            'query':'vert'                  ; Vertex-Pro=1,Élan Vert=1
            'query':'vert él'               ; Élan Vert=1
            'query':'pro'                   ; Vertex-Pro=1
            'query':'vertex-'               ; Vertex-Pro=1
            'query':'&'                     ; Kiln & Co=1
            'query':'lan'                   ; ``
            'include':'Vert'                ; ``
            'include':'.*Vert.*','size':1   ; Vertex-Pro=1
            'include':'(?i)élan.*|k.{2,20}' ; Kiln & Co=1,Élan Vert=1
            'include':'((.*)*)*x'           ; ``
            'include':'V.*','query':'kiln'  ; ``
            """)
    void optionsChooseValues(String options, String expected) {
        assertThat(String.join(",", counts(facet("{'field':'brand'," + options + "}"))))
                .isEqualTo(expected);
    }

    @Test
    void selectedValuesAreAlwaysListed() {
        assertThat(counts(facet(
                        "{'field':'color','size':0}",
                        "'color':{'values':['sand','green','Pink']},'sale_price':{'to':50}")))
                .containsExactly("Green=1*", "Sand=0*", "Pink=0*");
    }

    @Test
    void selectedValueDoesNotRevealAHiddenProduct() {
        JsonNode reply = SHOP.search(
                "{'facets':['color'],'filters':{'color':{'values':['sand']}}}", new Caller(false, "title:stove"));
        assertThat(counts(reply.at("/facets/0"))).containsExactly("Green=1", "sand=0*");
    }

    @Test
    void attributeMayGoByItsShortName() {
        JsonNode facet = facet("'attributes.fuel_type'", "'custom_attributes.fuel_type':{'values':['gas']}");
        assertThat(facet.path("key").asText()).isEqualTo("attributes.fuel_type");
        assertThat(facet.path("name").asText()).isEqualTo("Fuel type");
        assertThat(counts(facet)).containsExactly("Gas=1*");
    }

    @Test
    void categorySelectsOneNodeOfTheTree() {
        assertThat(SHOP.ids("{'category':['Home','Cooking']}")).containsExactly("m");
        assertThat(SHOP.ids("{'filters':{'categories':{'values':['Cooking']}}}"))
                .hasSize(2);
    }

    @Test
    void allFilterIsNoSelection() {
        assertThat(counts(facet("'color'", "'color':{'values':['Sand'],'match':'all'}")))
                .containsExactly("Sand=1");
    }

    @Test
    void recordsWithoutTheFieldCountForNoValue() {
        assertThat(counts(facet("'color'", "'color':{'values':['Sand'],'missing':'match'}")))
                .containsExactly("Green=2", "Sand=1*");
        assertThat(counts(facet("'note'"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            'field':'brand','type':'range'                 ; facets[0] => "brand" holds no numbers
            'field':'brand','type':'tree'                  ; facets[0] => "brand" has no levels
            'field':'categories','type':'range'            ; facets[0] => "categories" holds names
            'field':'product_id'                           ; facets[0] => "product_id" differs
            'field':'description'                          ; facets[0] => "description" is a long text
            'field':'rating','type':'term','ranges':[{}]   ; facets[0] => only a range facet
            'field':'rating','type':'range','query':'4'    ; facets[0] => a range facet lists no values
            'field':'rating','ranges':[{'to':'good'}]      ; facets[0].ranges[0] => "good" is not a number
            'field':'brand','size':1001                    ; facets[0].size => must be between
            'field':'brand','include':'(a)b(c'             ; facets[0].include => at character 5 ("(c")
            'field':'brand','include':'[(]a)'              ; facets[0].include => at character 5 (")")
            'field':'brand','include':'ab[c'               ; facets[0].include => at character 3 ("[c")
            'field':'brand','include':'a(?=b)'             ; facets[0].include => at character 2 ("(?=b)")
            'field':'brand','include':'((a{99}){99}){99}'  ; facets[0].include => at character 9
            'field':'brand','include':'a{99}(?s){99}'      ; facets[0].include => at character 10
            'field':'brand','include':'(?i)[a-ᲈ]'          ; facets[0].include => at character 8
            """)
    void faultNamesItsPlace(String options, String detail) {
        assertThatThrownBy(() -> facet("{" + options + "}"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageStartingWith(detail);
    }

    @Test
    void largestPatternsAreAnswered() {
        for (String pattern : List.of(".{0,999}", "(".repeat(250) + ".*" + ")".repeat(250), "(?i)[ -ԯ]*")) {
            assertThat(counts(facet("{'field':'color','include':'" + pattern + "'}")))
                    .hasSize(2);
        }
    }

    @Test
    void patternThatIgnoresCaseEndsOnALetterWithOddCases() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Icon|'tags':['ᲀ','Ф']")) {
            assertThat(counts(shop.search("{'facets':[{'field':'tags','include':'(?i)ф'}]}")
                            .at("/facets/0")))
                    .containsExactly("Ф=1");
        }
    }

    @Test
    void facetsPastTheTimeBudgetComeEmpty() throws IOException {
        try (var shop = TestingShop.of("{}", "a|Axe|'color':'Red'")) {
            shop.use(new RacingClock());
            JsonNode reply = shop.search("{'facets':[" + "'color',".repeat(99) + "'color']}");
            assertThat(reply.path("timed_out").asBoolean()).isTrue();
            assertThat(counts(reply.at("/facets/0"))).containsExactly("Red=1");
            assertThat(reply.at("/facets/99"))
                    .isEqualTo(json("{'key':'color','name':'Color','type':'term','values':[]}"));
        }
    }

    private static JsonNode facet(String spec) {
        return facet(spec, "");
    }

    private static JsonNode facet(String spec, String filters) {
        return SHOP.search("{'facets':[" + spec + "],'filters':{" + filters + "}}")
                .at("/facets/0");
    }

    private static String tree(String options, String filters) {
        return outline(facet("{'field':'categories','type':'tree'" + options + "}", filters)
                .path("values"));
    }

    private static String outline(JsonNode nodes) {
        return nodes.valueStream()
                .map(node -> node.path("value").asText() + "=" + node.path("count")
                        + (node.path("selected").asBoolean() ? "*" : "")
                        + (node.path("children").isEmpty() ? "" : "(" + outline(node.path("children")) + ")"))
                .collect(Collectors.joining(" "));
    }
}
