package dev.aisle.builder.feed.record;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.privacy.InternalNames;
import dev.aisle.engine.record.privacy.PrivateFields;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Recognizes the names of the columns that go under {@code custom_attributes.cost}. The list must not grow: that would
 * rename fields that shops' code uses, and change derived ids. {@link InternalNames} decides what is private, wherever
 * it goes.
 */
public final class CostNames {
    private static final Set<String> WORDS = Header.keys(
            "cost,costs,cog,cogs,margin,margins,markup,profit,ek,hek,kosten,marge,gewinn,coût,coste,costo,custo,margen,"
                    + "margine,margem,marża,koszt,marginal,маржа,наценка");
    private static final Pattern PARTS =
            Pattern.compile("wholesale|costpri|costper|unitcost|itemcost|ofgoods|profitmargin"
                    + "|grossmargin|(purchase|purchasing|buy|buying|supplier|supply|vendor|trade|dealer|reseller|b2b)(unit|net)?price"
                    + "|einkauf|einstand|ekpreis|selbstkosten|handlerpreis|haendlerpreis|grosshandel|handelsspanne|deckungsbeitrag"
                    + "|prix(d|de)?(achat|revient|gros|fournisseur)|pre(ci|c)ode?compra|preciocompra|mayorista|atacado"
                    + "|prezzo(d|di)?acquisto|ingrosso|inkoop|kostprijs|groothandel|inkop|indkob|innkjop|kostpris|ostohinta"
                    + "|cenazakupu|hurtow|nakupnicena|закуп|себестоим|оптов");

    private CostNames() {}

    public static boolean isNamedBy(String name) {
        List<String> words = Header.words(name);
        boolean soundsLikeCost = words.stream().anyMatch(WORDS::contains)
                || PARTS.matcher(String.join("", words)).find();
        return soundsLikeCost && PrivateFields.isInternal(name);
    }
}
