package dev.aisle.engine.record.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InternalNamesTest {
    @Test
    void costsSuppliersTradePricesAndStaffNotesAreInternal() {
        assertThat(names("""
                Cost, cost_price, costPrice, Cost per item, Unit cost (EUR), Cost2, COGS, Cost of goods sold, Margin, Margin %,
                Markup, Profit, GP %, Landed, Landed cost, Landed price, wholesale_price, Wholesale, Reseller price, Dealer net price,
                price_b2b, B2B Price, Trade price, Trade discount, Buy price, Purchase price, FOB price, Staff price, Commission,
                Supplier, Suppliers, Supplier SKU, supplierId, Vendor SKU, Vendor price, Internal notes, internal_note, Internal,
                Private note, Admin comments, Staff notes, Buyer notes, Internal ID, Reorder point, PO number, Bin location,
                EK, EK-Preis, Einkaufspreis, Einkauf, Händlerpreis, Marge, Lieferant, Hauptlieferant, Lieferanten-Nr., Interne Notiz,
                Interner Kommentar, Bemerkung intern, Prix d'achat, Prix de revient, Prix revendeur, Fournisseur, Notes internes,
                Coût, Proveedor, Precio de compra, Notas internas, Coste, Fornitore, Prezzo di acquisto, Note interne, Fornecedor,
                Preço de custo, Leverancier, Inkoopprijs, Interne opmerkingen, Leverantör, Inköpspris, Leverandør, Indkøbspris,
                Ostohinta, Tavarantoimittaja, Dostawca, Cena zakupu, Uwagi wewnętrzne, Dodavatel, Nákupní cena, Interní poznámka,
                Beszállító, Furnizor, Tedarikçi, Alış fiyatı, Поставщик, Закупочная цена, Себестоимость,
                Supp. price, Supp code, Price paid, Floor price, Payout, WSP, PA HT, Taux de marque, 仕入価格, 原価, 进货价,
                custom_attributes.cost.shipping, custom_attributes.internal.batch, offers.margin, supplier.country""")).allMatch(PrivateFields::isInternal);
    }

    @Test
    void attributesThatOnlySoundSoAreNot() {
        assertThat(names("""
                Costume, Accosted, Shipping cost, Delivery costs, Versandkosten, Cost per wash, Running cost, Annual energy cost,
                Low cost, Mana cost, shipping.cost, Margin width, Page margin, Ruled margin, Non-profit, Markup language, Cog teeth,
                Largest cog size, Marginata, Internal memory, Internal dimensions, Internal storage, Interner Speicher,
                Mémoire interne, Memoria interna, dimensions.internal, International shipping, Private label, Privacy glass,
                Staff pick, Hidden zipper, Notes, Top notes, Tasting notes, Notebook, Power supply, Supply voltage, Supplied with,
                Supplier warranty, Lieferzeit, Lieferumfang, Landing gear, Land, Trade name, Trade-in price, Fair trade,
                Key fob, Buy it now price, Price per kg, Retail price, Einkaufstasche, Type of goods, Office use, Shelf,
                Reference, Vendor, Warehouse deal, Secret compartment, Partner brand, Prix conseillé, Intercom, Admin rights, Floor type,
                title, brand, sku, custom_attributes, custom_attributes.fit""")).noneMatch(PrivateFields::isInternal);
    }

    private static Stream<String> names(String list) {
        return Stream.of(list.split(",")).map(String::strip);
    }
}
