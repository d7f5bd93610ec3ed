package dev.aisle.builder.feed.format.woocommerce;

import dev.aisle.builder.feed.export.ExportColumn;

/**
 * The columns that give a field, named in English, German, French, Spanish, Italian, Portuguese, Dutch, Russian, Polish
 * and Swedish.
 */
enum WooColumn implements ExportColumn {
    ID("product_id", "ID|Identyfikator|Identifiant"),
    TYPE("whether it is a variant", "Type|Typ|Tipo|Тип|Rodzaj"),
    SKU("sku", "SKU|Artikelnummer|UGS|COD|REF|Артикул|Artikelnr"),
    /** {@link WooHeader} finds the translated names, which all begin with "GTIN, UPC". */
    GTIN(
            "gtin",
            "GTIN, UPC, EAN, or ISBN|GTIN|EAN|Meta: _global_unique_id|Meta: _wpm_gtin_code|Meta: _alg_ean|Meta: _ts_gtin"
                    + "|Meta: _gtin|Meta: _ean|Meta: hwp_product_gtin"),
    NAME("title", "Name|Nom|Nombre|Nome|Naam|Имя|Название|Nazwa|Namn"),
    PUBLISHED(
            "whether it is published",
            "Published|Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Опубликован|Опубликовано"
                    + "|Opublikowano|Opublikowany|Opublikowane|Publicerad|Publicerat"),
    VISIBILITY(
            "whether it is published",
            "Visibility in catalog|Visibility in catalogue|Catalog visibility|Sichtbarkeit im Katalog"
                    + "|Visibilité dans le catalogue|Visibilidad en el catálogo|Visibilità nel catalogo|Visibilidade no catálogo"
                    + "|Zichtbaarheid in catalogus|Видимость в каталоге|Widoczność w katalogu|Synlighet i katalog"),
    SHORT_DESCRIPTION(
            "custom_attributes.short_description",
            "Short description|Kurzbeschreibung|Description courte|Descripción corta|Breve descrizione"
                    + "|Descrizione breve|Descrição curta|Descrição breve|Korte beschrijving|Korte omschrijving|Краткое описание"
                    + "|Короткое описание|Krótki opis|Kort beskrivning"),
    DESCRIPTION(
            "description",
            "Description|Beschreibung|Descripción|Descrizione|Descrição|Beschrijving|Omschrijving|Описание|Opis|Beskrivning"),
    SALE_STARTS(
            "sale_price",
            "Date sale price starts|Datum, an dem Angebotspreis beginnt|Date de début de promo"
                    + "|Día en que empieza el precio rebajado|Data di partenza del prezzo in saldo|Data di inizio del prezzo in offerta"
                    + "|Data de preço promocional começa em|Startdatum actieprijs|Дата начала действия скидки"
                    + "|Дата начала действия продажной цены|Data rozpoczęcia promocji|Datum när reapriset börjar"),
    SALE_ENDS(
            "sale_price",
            "Date sale price ends|Datum, an dem Angebotspreis endet|Date de fin de promo"
                    + "|Día en que termina el precio rebajado|Termine data del prezzo di vendita|Data di fine del prezzo in offerta"
                    + "|Data de preço promocional termina em|Einddatum actieprijs|Дата окончания действия скидки"
                    + "|Дата окончания действия продажной цены|Data zakończenia promocji|Datum när reapriset upphör"),
    IN_STOCK(
            "availability",
            "In stock?|Vorrätig?|Auf Lager?|En stock ?|¿En inventario?|¿Existencias?|¿Hay existencias?|Em estoque?|Em stock?"
                    + "|Op voorraad?|В наличии?|W magazynie?|Na stanie?|I lager?"),
    STOCK(
            "availability",
            "Stock|Bestand|Lagerbestand|Lager|Inventario|Magazzino|Estoque|Voorraad|Запасы|Stan magazynowy|Magazyn|Lagersaldo"),
    BACKORDERS(
            "availability",
            "Backorders allowed?|Lieferrückstände erlaubt?|Autoriser les commandes de produits en rupture ?"
                    + "|¿Permitir reservas de productos agotados?|Abilita gli ordini arretrati?|São permitidas encomendas?"
                    + "|Nabestellingen toestaan?|Возможен ли предзаказ?|Pozwalać na zamówienia oczekujące (na dostawę do magazynu)?"
                    + "|Tillåt restnoteringar?"),
    SALE_PRICE(
            "sale_price",
            "Sale price|Angebotspreis|Tarif promo|Precio rebajado|Prezzo in offerta|Preço promocional|Actieprijs"
                    + "|Акционная цена|Цена распродажи|Cena promocyjna|Reapris"),
    REGULAR_PRICE(
            "sale_price or original_price",
            "Regular price|Regulärer Preis|Tarif régulier|Precio normal|Prezzo di listino|Preço normal|Reguliere prijs"
                    + "|Normale prijs|Базовая цена|Cena regularna|Ordinarie pris|Preço|Cena|Price"),
    CATEGORIES("categories", "Categories|Kategorien|Categorías|Categorie|Categorieën|Категории|Kategorie|Kategorier"),
    TAGS("tags", "Tags|Schlagwörter|Étiquettes|Etiquetas|Tag|Etichette|Метки|Tagi|Etiketter|Taggar"),
    IMAGES("cover_image", "Images|Bilder|Imágenes|Immagini|Immagine|Imagens|Afbeeldingen|Изображения|Obrazki"),
    PARENT(
            "product_group_id",
            "Parent|Übergeordnetes Produkt|Superior|Genitore|Ascendente|Hoofd|Родительский|Element nadrzędny|Nadrzędny"
                    + "|Förälder|Överordnad"),
    EXTERNAL_URL(
            "url",
            "External URL|Externe URL|URL externe|URL externa|URL esterno|Внешний URL|Zewnętrzny adres URL|Extern URL"),
    BRANDS("brand", "Brands|Marken|Marques|Marcas|Marchi|Merken|Бренды|Marki|Varumärken|Brand|Marke|Marque|Marca");

    private final String use;
    private final String names;

    WooColumn(String use, String names) {
        this.use = use;
        this.names = names;
    }

    @Override
    public String use() {
        return use;
    }

    @Override
    public String names() {
        return names;
    }
}
