package dev.aisle.builder.feed.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class HiddenAttributesTest {
    private static final String ATTRIBUTES = "Attribute 1 name,Attribute 1 value(s),Attribute 1 visible,"
            + "Attribute 2 name,Attribute 2 value(s),Attribute 2 visible\n";

    @Test
    void aWooCommerceAttributeThatIsNotVisibleIsInternalUnlessVariationsUseIt() throws IOException {
        FeedText feed = FeedText.read("ID,Type,Name,Published,Parent," + ATTRIBUTES + """
                1,simple,Lamp,1,,Color,Red,0,Fit,Slim,1
                2,variable,Tee,1,,Size,"S, M",0,Batch no,B-9,0
                3,variation,Tee - S,1,id:2,Size,S,,,,
                4,variation,Tee,1,id:2,Size,,,,,
                """);

        assertThat(feed.show("color", "size", "custom_attributes"))
                .containsExactly(
                        "||{'internal.color':'Red','fit':'Slim'}",
                        "|S|{'internal.batch_no':'B-9'}",
                        "|['S','M']|{'internal.batch_no':'B-9'}");
    }

    @Test
    void theFlagIsReadInOtherLanguages() throws IOException {
        FeedText feed = FeedText.read("""
                ID,Typ,Name,Veröffentlicht,Attribut 1 Name,Attribut 1 Wert(e),Attribut 1 Sichtbar
                1,simple,Lampe,1,Charge,B-9,0
                """);

        assertThat(feed.show("custom_attributes")).containsExactly("{'internal.charge':'B-9'}");
    }

    @Test
    void aPlainSheetKeepsThePlatformsMarks() throws IOException {
        FeedText feed = FeedText.read("SKU,Name,Meta: _batch,Purchase note,Download 1 URL,custom_label_0," + ATTRIBUTES
                + "a,Lamp,m,p,d,c,Lot,B-9,0,Fit,Slim,1\n");

        assertThat(feed.records().getFirst().path("custom_attributes").fieldNames())
                .toIterable()
                .filteredOn(name -> !name.endsWith("_visible"))
                .containsExactlyInAnyOrder(
                        "internal.meta_batch",
                        "internal.purchase_note",
                        "internal.download_1_url",
                        "internal.custom_label_0",
                        "internal.lot",
                        "fit");
    }

    @Test
    void soDoesWooCommercesJson() throws IOException {
        FeedText feed = FeedText.read("""
                {"id": 1, "name": "Song", "purchase_note": "code 7", "downloadable": true, "downloads": [{"file": "a.mp3"}],
                 "attributes": [{"name": "Lot", "visible": false, "variation": false, "options": ["B-9"]},
                                {"name": "Size", "visible": false, "variation": true, "options": ["S"]}]}""");

        assertThat(feed.show("size", "purchase_note", "downloads")).containsExactly("S||");
        assertThat(feed.records().getFirst().path("custom_attributes").fieldNames())
                .toIterable()
                .containsExactly("internal.lot");
    }

    @Test
    void aMerchantFeedsLabelsAreLeftOutOrInternal() throws IOException {
        FeedText feed = FeedText.read("""
                <rss xmlns:g="http://base.google.com/ns/1.0"><channel><item><g:id>a</g:id><title>Lamp</title>
                <g:custom_label_0>slow</g:custom_label_0><g:internal_label>dump</g:internal_label></item></channel></rss>""");

        assertThat(feed.show("custom_attributes")).containsExactly("{'internal.internal_label':'dump'}");
    }
}
