package dev.aisle.builder.value;

import dev.aisle.engine.input.Header;
import dev.aisle.engine.record.Availability;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads availability from a quantity, a yes or no, or the usual words. */
public final class Stock {
    private static final Pattern QUANTITY = Pattern.compile(
            "(?:>=?|≥)? ?(?<minus>-?)(?<digits>\\d[\\d.,' \\h]{0,20}?)\\+? ?(?:pcs|pieces|units?|left|in stock|available|stk|stück|st)?\\.?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern SCHEMA_ORG = Pattern.compile("^https?schemaorg");
    private static final Set<String> IN = Header.keys(
            "in stock,available,available for order,available now,limited availability,limited stock,low stock,few left,"
                    + "in store only,online only,unlimited,on hand,auf lager,lagernd,lieferbar,sofort lieferbar,verfügbar,"
                    + "sofort verfügbar,vorrätig,en stock,disponible,en existencia,disponibile,in magazzino,em stock,"
                    + "em estoque,disponível,op voorraad,leverbaar,beschikbaar,i lager,på lager,varastossa,dostępny,"
                    + "w magazynie,na stanie,skladem,в наличии");
    private static final Set<String> OUT = Header.keys(
            "out of stock,out,oos,sold out,unavailable,not available,not in stock,no stock,none,discontinued,"
                    + "temporarily unavailable,temporarily out of stock,ausverkauft,vergriffen,nicht auf lager,"
                    + "nicht lieferbar,nicht verfügbar,nicht vorrätig,épuisé,rupture,en rupture,rupture de stock,"
                    + "en rupture de stock,indisponible,non disponible,agotado,sin stock,no disponible,sin existencias,"
                    + "esaurito,non disponibile,esgotado,indisponível,sem estoque,uitverkocht,niet op voorraad,"
                    + "niet leverbaar,slut,slut i lager,slutsåld,udsolgt,utsolgt,ikke på lager,loppu,niedostępny,brak,"
                    + "wyprzedane,vyprodáno,нет в наличии");
    private static final Set<String> LATER = Header.keys(
            "pre-order,presale,backorder,on backorder,backordered,coming soon,made to order,vorbestellung,vorbestellbar,"
                    + "précommande,sur commande,preventa,bajo pedido,preordine,pré-venda,nabestelling,przedsprzedaż,"
                    + "предзаказ,под заказ");

    private Stock() {}

    /** Returns null if the text says nothing of stock. */
    public static @Nullable Availability parse(String text) {
        Matcher quantity = QUANTITY.matcher(Identifiers.unguarded(text));
        if (quantity.matches()) {
            boolean any = quantity.group("digits").chars().anyMatch(c -> c >= '1' && c <= '9');
            return of(quantity.group("minus").isEmpty() && (any || text.startsWith("> 0") || text.startsWith(">0")));
        }
        Availability named = named(text);
        if (named != null) {
            return named;
        }
        Boolean flag = Flags.parse(text);
        return flag == null ? null : of(flag);
    }

    /** As {@link #parse}, but only for words that speak of stock, such as {@code sold out}. */
    public static @Nullable Availability named(String text) {
        String key = SCHEMA_ORG.matcher(Header.key(text)).replaceFirst("");
        if (LATER.contains(key)) {
            return Availability.PRE_ORDER;
        }
        return IN.contains(key) || OUT.contains(key) ? of(IN.contains(key)) : null;
    }

    private static Availability of(boolean inStock) {
        return inStock ? Availability.IN_STOCK : Availability.OUT_OF_STOCK;
    }
}
