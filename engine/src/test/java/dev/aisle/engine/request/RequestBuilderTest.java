package dev.aisle.engine.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.GetForm;
import dev.aisle.engine.input.Json;
import dev.aisle.engine.input.RequestBuilder;
import dev.aisle.engine.request.dsl.FacetSpec;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RequestBuilderTest {
    @Test
    void typedValuesOverABodyAndAUrlGiveTheSameRequest() throws IOException {
        var url = Map.of("q", "tent", "rows", "5", "include", "a,b", "boost_fq", "size:M", "boost_positions", "0,2");
        var builder = new RequestBuilder(
                        body(
                                "{'q': 'tent', 'rows': 'x', 'include': ['a'], 'boost_fq': 'size:M', 'boost_positions': [0, 2]}"))
                .setIfAbsent(TextQuery.Q, "tarp")
                .set(Page.ROWS, 5)
                .add(Filtering.INCLUDE, "b");

        assertThat(builder.build(SearchRequest.TYPE))
                .isEqualTo(SearchRequest.parse(new GetForm(SearchRequest.TYPE).toBody(url)));
    }

    @Test
    void typedValuesGetTheFaultsOfParsedOnes() throws IOException {
        ObjectNode body = body("{'rows': 1001, 'facets': ['*', {'field': '*', 'size': -1}]}")
                .put("q", "x".repeat(513));
        var builder = new RequestBuilder()
                .set(SearchRequest.FACETS, List.of(FacetSpec.of("", "*", null, 1), FacetSpec.of("", "*", null, -1)))
                .set(Page.ROWS, 1001)
                .set(TextQuery.Q, "x".repeat(513));

        assertThatThrownBy(() -> builder.build(SearchRequest.TYPE))
                .hasMessageContainingAll("q =>", "rows =>", "facets[1].size =>", "facets =>")
                .hasMessage(catchThrowable(() -> SearchRequest.parse(body)).getMessage());
    }

    @Test
    void aPropertyOfAnotherRequestIsADefect() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RequestBuilder().set(Page.START, 1).build(CompletionRequest.TYPE));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new RequestBuilder().set(Page.ROWS, 1).build(CompletionRequest.TYPE));
    }

    private static ObjectNode body(String text) throws IOException {
        return (ObjectNode) Json.MAPPER.readTree(text.replace('\'', '"'));
    }
}
