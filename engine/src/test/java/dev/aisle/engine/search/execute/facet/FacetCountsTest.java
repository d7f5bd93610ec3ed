package dev.aisle.engine.search.execute.facet;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.aisle.engine.TestingShop;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Catalogs of several segments, with common and rare values, asked about many matches and few. */
class FacetCountsTest {
    private static final int PRODUCTS = 400;

    @Property(tries = 4, seed = "5")
    void everyCountIsTheTotalThatSelectingGives(@ForAll long seed, @ForAll boolean dedupe) throws IOException {
        Random random = new Random(seed);
        try (var shop = TestingShop.of("{}", products(random, 0, PRODUCTS))) {
            shop.update(products(random, PRODUCTS - 20, PRODUCTS + 20), List.of("p1", "p7"));
            for (int most : new int[] {0, 3, 99}) {
                String request =
                        "{'rows':0,'dedupe_product_group_id':%s,'fq':'popularity:[* TO %d]%s','filters':{%s}%s}";
                String size = "'size':{'values':['s0','s1']}";
                JsonNode facets = shop.search(
                                request.formatted(dedupe, most, "", size + ",'tags':{'values':['t1']}", """
                                ,'facets':['size',{'field':'tags','size':1000}]"""))
                        .at("/facets/1/values");
                Map<String, Integer> totals = new HashMap<>();
                for (int tag = 0; tag < 60; tag++) {
                    String filters = size + ",'tags':{'values':['t" + tag + "']}";
                    int total = total(shop, request.formatted(dedupe, most, "", filters, ""));
                    if (total > 0 || tag == 1) {
                        totals.put("t" + tag, total);
                    }
                }
                assertThat(facets.valueStream()
                                .collect(Collectors.toMap(
                                        value -> value.path("value").asText(),
                                        value -> value.path("count").intValue())))
                        .isEqualTo(totals);

                JsonNode buckets = shop.search(request.formatted(dedupe, most, "", size, """
                                ,'facets':[{'field':'sale_price','ranges':[{'from':0,'to':5},{'from':3,'to':40}]}]"""))
                        .at("/facets/0/ranges");
                assertThat(buckets).hasSize(2).allSatisfy(bucket -> {
                    String range = " AND sale_price:[" + bucket.path("from") + " TO " + bucket.path("to") + "}";
                    assertThat(bucket.path("count").intValue())
                            .isEqualTo(total(shop, request.formatted(dedupe, most, range, size, "")));
                });
            }
        }
    }

    private static int total(TestingShop shop, String request) {
        return shop.search(request).path("total").intValue();
    }

    private static List<JsonNode> products(Random random, int from, int to) {
        List<JsonNode> records = new ArrayList<>();
        for (int product = from; product < to; product++) {
            for (int variant = random.nextInt(4); variant >= 0; variant--) {
                records.add(TestingShop.record(
                        "v%d-%d|Sock|'product_group_id':'p%d','popularity':%d,'size':'s%d','sale_price':%d,'tags':['t%d','t%d']"
                                .formatted(
                                        product,
                                        variant,
                                        product,
                                        random.nextInt(100),
                                        random.nextInt(3),
                                        skewed(random),
                                        skewed(random),
                                        skewed(random))));
            }
        }
        return records;
    }

    private static int skewed(Random random) {
        return (int) Math.pow(60, random.nextDouble()) - 1;
    }
}
