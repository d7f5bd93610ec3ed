package dev.aisle.builder.feed.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.StandardField;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Puts a variant's options, which each shop names as it likes, into the record. */
public final class OptionNames {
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

    private OptionNames() {}

    /** Sets {@code color}, {@code size}, {@code material} or an attribute, in place of any value. Ignores blanks. */
    public static void put(ObjectNode record, String name, String value) {
        if (name.isBlank() || value.isBlank()) {
            return;
        }
        StandardField field = field(name);
        if (field == null) {
            record.withObjectProperty(AttributeNames.PARENT).put(AttributeNames.name(name), value.strip());
        } else {
            record.put(field.key(), value.strip());
        }
    }

    /** The standard field that an option of this name fills, or null if it makes an attribute. */
    public static @Nullable StandardField field(String name) {
        String key = Header.key(name);
        if (COLOR.contains(key)) {
            return StandardField.COLOR;
        }
        if (SIZE.contains(key)) {
            return StandardField.SIZE;
        }
        return MATERIAL.contains(key) ? StandardField.MATERIAL : null;
    }
}
