package dev.aisle.builder.feed.record;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the record's field for a name that a shop has chosen: of a column, an option or an attribute. */
public final class AttributeNames {
    /** The member of a record that holds its attributes. */
    public static final String PARENT = "custom_attributes";

    public static final String PREFIX = PARENT + ".";

    private static final Set<String> PLAIN_COST = Header.keys("cost,cost price,cost per item,unit cost");
    private static final Set<String> BARCODES = Set.of("gtin", "ean", "ean13", "eancode", "upc", "barcode");
    private static final Set<String> BRANDS =
            Header.keys("brand,brands,manufacturer,marke,hersteller,marque,marca,merk,"
                    + "marka,producent,varumärke,бренд,производитель");
    private static final Set<String> COLOR = Header.keys(
            "color,colour,colors,colours,color name,colour name,farbe,farben,couleur,couleurs,coloris,colore,colori,"
                    + "colores,cor,cores,kleur,färg,farve,farge,väri,kolor,barva,farba,szín,culoare,renk,χρώμα,цвет,колір,色,カラー,颜色");
    private static final Set<String> SIZE = Header.keys(
            "size,sizes,shoe size,clothing size,größe,groesse,größen,taille,tailles,pointure,talla,tallas,tamaño,taglia,"
                    + "misura,tamanho,maat,storlek,størrelse,koko,rozmiar,velikost,veľkosť,méret,mărime,beden,μέγεθος,размер,"
                    + "розмір,サイズ,尺码");
    private static final Set<String> MATERIAL = Header.keys(
            "material,materials,fabric,materialien,werkstoff,matière,matériau,materiale,materiales,materiaal,materiaali,"
                    + "materiał,anyag,malzeme,υλικό,материал,матеріал,素材");

    private AttributeNames() {}

    /** {@code custom_attributes.} and the name in snake case. Any cost goes under {@code cost}, which is private. */
    public static String of(String name) {
        String snakeCase = Header.snakeCase(name);
        if (CostNames.isNamedBy(name)) {
            return PREFIX + (PLAIN_COST.contains(Header.key(name)) ? "cost" : "cost." + snakeCase);
        }
        return PREFIX + (snakeCase.isEmpty() ? "unnamed" : snakeCase);
    }

    /** The field for what a shop keeps from shoppers: under {@code custom_attributes.internal}, which is private. */
    public static String hidden(String name) {
        return PREFIX + "internal." + Header.snakeCase(name);
    }

    /** The field that {@link RecordBuilder#attribute} fills. */
    public static String ofAttribute(String name) {
        StandardField field = brandOrBarcode(name);
        return field == null ? ofOption(name) : field.key();
    }

    static String ofOption(String name) {
        StandardField field = standardOption(name);
        return field == null ? of(name) : field.key();
    }

    /** Colour, size or material, if the name means one of them in any of the known languages. */
    public static @Nullable StandardField standardOption(String name) {
        String key = Header.key(name);
        if (COLOR.contains(key)) {
            return StandardField.COLOR;
        }
        if (SIZE.contains(key)) {
            return StandardField.SIZE;
        }
        return MATERIAL.contains(key) ? StandardField.MATERIAL : null;
    }

    static @Nullable StandardField brandOrBarcode(String name) {
        String key = Header.key(name);
        if (BRANDS.contains(key)) {
            return StandardField.BRAND;
        }
        return BARCODES.contains(key) ? StandardField.GTIN : null;
    }
}
