package dev.aisle.builder.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.aisle.builder.file.BadFileException;
import dev.aisle.builder.testing.FeedText;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PersonalDataCheckTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Email,Financial Status,Total,Lineitem quantity,Lineitem name,Lineitem price,Lineitem sku,Vendor",
                "Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Default Address Address1,Total Spent,Tags",
                "Order Number,Order Status,Order Date,First Name (Billing),Email (Billing),SKU,Item Name,Item Cost",
                "Name,Username,Last Active,Sign Up,Email,Orders,Total Spend,AOV,City,Postal Code",
                "ID,Purchase Point,Purchase Date,Bill-to Name,Ship-to Name,Grand Total (Base),Status",
                "email,_website,_store,created_at,dob,firstname,lastname,password_hash,_address_street",
                "order-id,purchase-date,buyer-email,buyer-name,sku,product-name,item-price,ship-address-1",
                "ID,Reference,New client,Delivery,Customer,Total,Payment,Status,Date",
                "Sale Date,Item Name,Buyer,Quantity,Price,Listing ID,Ship Name,Ship Address1,Order ID",
                "InvoiceNo,StockCode,Description,Quantity,InvoiceDate,UnitPrice,CustomerID,Country",
                "id,Description,Email,Name,Total Spend",
                "Order ID,Order Date,SKU,Product,Price",
                "Order no,Date,Name,Email,Product,Price,Total",
                "Date,Name,Email,Street,Product,Price,Total",
                "Order,Date,Name,Ship to,Item,Qty,Total",
                "Customer,Email,Product,Price",
                "Name,Email,Street,Product,Price",
                "order_id,product_id,quantity",
                "Customer name,Street,Product,Price",
                "ID,Name,Email,Phone,Street,City",
                "Bestellnummer,Datum,Name,E-Mail,Straße,Artikel,Preis",
                "Kundennummer,Vorname,Nachname,Straße,PLZ,Ort",
                "Référence,Nom,Prénom,Adresse,Ville",
                "Numéro de commande,Nom du client,Produit,Prix",
                "Número de pedido,Fecha del pedido,Nombre,Producto,Precio",
                "ID,Nome,Cognome,Indirizzo,Telefono",
                "Bestelnummer,Klantnaam,Artikel,Prijs",
                "Numer zamówienia,Imię i nazwisko,Adres dostawy,Nazwa,Cena",
                "Номер заказа,Покупатель,Телефон,Товар,Цена"
            })
    void aTableOfOrdersOrCustomersIsRefused(String header) {
        assertRefused(withRow(header));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'orders': [{'id': 1, 'name': '#1001', 'email': 'k@mail.example', 'financial_status': 'paid', 'line_items': [{'sku': 'a'}]}]}",
                "{'customers': [{'id': 1, 'first_name': 'Kim', 'last_name': 'Lee', 'addresses': [{'address1': 'Main St'}]}]}",
                "[{'id': 1, 'total': '30', 'billing': {'first_name': 'Kim', 'address_1': 'Main St'}, 'line_items': []}]",
                "{'items': [{'entity_id': 1, 'increment_id': '01', 'customer_email': 'k@mail.example', 'items': [{'sku': 'a'}]}]}",
                "{'data': {'orders': {'edges': [{'node': {'id': '1', 'name': '#1', 'customer': {'firstName': 'Kim', 'email': 'k'}}}]}}}",
                "{'order_id': 7, 'product_id': 'a', 'title': 'Lamp', 'customer_id': 3}",
                "{'order_id': 7, 'customer': {'name': 'Kim', 'email': 'k'}, 'items': [{'sku': 'a', 'name': 'Lamp', 'price': 3}]}",
                "{'id': 1, 'name': 'Kim', 'email': 'k@mail.example'}"
            })
    void jsonOfOrdersOrCustomersIsRefused(String json) {
        assertRefused(json.replace('\'', '"') + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SKU,Name,Price,Supplier email,Supplier phone,Supplier address",
                "SKU,Name,Price,Email",
                "SKU,Name,Price,Street,Phone,Email",
                "SKU,Name,Price,Order quantity,Minimum order,Customer rating,Customer reviews,Customer group",
                "SKU,Name,Price,Customer",
                "Order,SKU,Name,Price,Ship to",
                "SKU,Name,Price,Total orders,Total",
                "SKU,Name,Price,Shipping name,Shipping,Shipping weight,Delivery time,Recipient",
                "Order number,Name,Price,Email",
                "Order number,Name,Description,Price,Stock,Total,Payment method",
                "Bestellnummer,Bezeichnung,Preis,Straße,Kundenbewertung",
                "ID,Title,First name,Last name,Email,Image,Price",
                "ID,Name,Street,City,Phone",
                "ID,Name,Street,Email,Latitude,Longitude",
                "ID,Store name,Name,Street,Email"
            })
    void aCatalogThatOnlyHasSuchAColumnIsRead(String header) throws IOException {
        assertThat(FeedText.read(withRow(header)).records()).hasSize(1);
    }

    @Test
    void aProductMayHoldItsReviewersAndItsSupplier() throws IOException {
        String product = """
                {"product_id": "a", "title": "Lamp", "supplier": {"email": "s@mail.example", "street": "Main St"},
                 "reviews": [{"customer_name": "Kim", "customer_email": "k", "order_id": 7}]}""";

        assertThat(FeedText.read(product).records()).hasSize(1);
    }

    @Test
    void theSettingCanSayThatAColumnIsNoCustomers() throws IOException {
        FeedText feed = FeedText.read(withRow("ID,Name,Email"), "{'columns': {'Email': 'custom_attributes.email'}}");

        assertThat(feed.show("custom_attributes/email")).containsExactly("1");
    }

    private static void assertRefused(String feed) {
        assertThatThrownBy(() -> FeedText.read(feed))
                .isInstanceOf(BadFileException.class)
                .hasMessageContainingAll("shop looks like an export of", "aisle interactions");
    }

    private static String withRow(String header) {
        return header + "\n" + header.replaceAll("[^,]+", "1") + "\n";
    }
}
