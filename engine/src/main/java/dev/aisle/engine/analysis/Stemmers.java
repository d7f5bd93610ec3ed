package dev.aisle.engine.analysis;

import static dev.aisle.engine.analysis.SuffixRules.RULES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.hu.HungarianLightStemFilter;
import org.apache.lucene.analysis.miscellaneous.ScandinavianFoldingFilter;
import org.apache.lucene.analysis.ru.RussianLightStemFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;

/**
 * Stemmers for languages other than English. Lucene's expect accents and leave short words alone, but product names
 * come folded and are mostly short nouns, so suffix rules extend or replace them. Stems need not be words. Thread-safe.
 */
final class Stemmers {
    private Stemmers() {}

    static UnaryOperator<String> of(String language) {
        return switch (language) {
            case "de" -> german();
            case "fr" -> french();
            case "es" -> spanish();
            case "it" -> italian();
            case "pt" -> portuguese();
            case "nl" -> dutch();
            case "sv" -> scandinavian("Swedish");
            case "da" -> scandinavian("Danish");
            case "no" -> scandinavian("Norwegian");
            case "fi" -> finnish();
            case "ru" -> russian();
            case "cs" -> chain(CzechStemFilter::new);
            case "el" -> chain(GreekStemFilter::new);
            case "hu" -> chain(HungarianLightStemFilter::new);
            case "ro" -> snowball("Romanian");
            case "tr" -> snowball("Turkish");
            default -> UnaryOperator.identity();
        };
    }

    static UnaryOperator<String> snowball(String name) {
        return chain(in -> new SnowballFilter(in, name));
    }

    private static UnaryOperator<String> german() {
        return inTurn(
                RULES.drop("(?<=..el)n|(?<=...erin)nen|(?<=[bn][iu]s)sen?") // Gabeln, Läuferinnen, Kürbisse
                        .drop("(?<=.er|.ie|.ee)s|(?<=^oe?l)e"), // Sneakers, Öle
                chain(in -> new GermanLightStemFilter(new GermanNormalizationFilter(in))),
                RULES.drop("(?<=..[^aeiou][aioy])s")); // Sofas
    }

    private static UnaryOperator<String> french() {
        return RULES.change("(?<=..[^ey])aux", "al") // chevaux
                .drop("(?<=...)s|(?<=[aeo]u)x")
                .drop("(?<=..e)e") // dorée
                .drop("(?<=....)e")
                .drop("(?<=..[aeiou])s|(?<=anc)h|(?<=ong)u") // grise, blanche, longue
                .change("(?<=...[eo])([lnt])\\1", "$1") // violette
                .change("(?<=..i)v", "f"); // sportive
    }

    private static UnaryOperator<String> spanish() {
        return RULES.drop("(?<=...)s")
                .drop("(?<=...)(es)?[aeo](?<!^(plata|puerto|mango|libra|cuchilla))") // plata (silver) is not plato
                .drop("(?<=..[iu])s") // grises
                .change("z", "c"); // lápices
    }

    private static UnaryOperator<String> italian() {
        return RULES.change("(?<=^uom)ini", "o").drop("(?<=...)i?[aeio]").drop("(?<=[cg])h"); // giacche
    }

    private static UnaryOperator<String> portuguese() {
        return RULES.change("(?<=.)(?<!^m)[ao]es", "ao") // botões
                .change("(?<=..[aeou])is", "l") // anéis
                .change("ns", "m") // marrons
                .drop("(?<=...)s|(?<=...i)l") // infantis
                .drop("(?<=...)[aeo](?<!^(prata|bolo|manga|porto))");
    }

    private static UnaryOperator<String> dutch() {
        return RULES.drop("(?<=kind|^ei)eren|(?<=e[lnr])tjes?|(?<=..[^aeiou])jes?") // hoesje
                .change("([aeou])\\1([^aeiou]+(en?)?)", "$1$2") // rood, rode
                .drop("(?<=...)s")
                .drop("(?<=..[^o])en|(?<=...)e") // not schoen
                .change("([^aeiou])\\1", "$1")
                .change("v", "f")
                .change("z", "s")
                .drop("(?<=...)s"); // glas, glazen
    }

    private static UnaryOperator<String> scandinavian(String name) {
        return inTurn(
                RULES.drop("(?<=sko)r|(?<=...er)e").change("(?<=^ro)tt", "d"), // skor, gensere, rött
                chain(in -> new ScandinavianFoldingFilter(new SnowballFilter(in, name))),
                RULES.change("([^aeiou])\\1?e?l", "$1l") // sykkel, sykler
                        .change("([^aeiou])\\1", "$1")
                        .drop("(?<=^(?:rod|gul|gron|brun|bla|gra|hvid))t")); // grönt
    }

    /** Consonant gradation: a stem alternates between a strong and a weak grade, and this gives the weak one. */
    private static UnaryOperator<String> finnish() {
        return RULES.change("(?<=...)(nen|set|sten)", "s") // punainen, punaiset
                .change("(?<=..i)me[nt]", "n") // puhelimet
                .drop("(?<=..[aeiouy])[nst]")
                .change("([aeiouy])\\1", "$1")
                .change("([kpt])\\1([aeiouy]?)", "$1$2") // takki, takit
                .change("nk([aeiouy])", "ng$1") // kenkä, kengät
                .change("([lnr])t([aeiouy])", "$1$1$2") // ranta, rannat
                .change("t([aeiouy])", "d$1") // paita, paidat
                .drop("(?<=...)[ei]");
    }

    /** Stems twice, since one round takes альбомы to альбом, but альбом to альб. */
    private static UnaryOperator<String> russian() {
        return inTurn(
                chain(in -> new RussianLightStemFilter(new RussianLightStemFilter(in))),
                RULES.change("(?<=..[^аеиоуыэюя])[оеь]([клнрц])", "$1")); // носок, носки
    }

    private static UnaryOperator<String> inTurn(UnaryOperator<String> first, UnaryOperator<String> second) {
        return first.andThen(second)::apply;
    }

    private static UnaryOperator<String> inTurn(
            UnaryOperator<String> first, UnaryOperator<String> second, UnaryOperator<String> third) {
        return inTurn(inTurn(first, second), third);
    }

    private static UnaryOperator<String> chain(UnaryOperator<TokenStream> filters) {
        Analyzer analyzer = new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                KeywordTokenizer whole = new KeywordTokenizer();
                return new TokenStreamComponents(whole, filters.apply(whole));
            }
        };
        return word -> {
            try (TokenStream stream = analyzer.tokenStream("", word)) {
                CharTermAttribute term = stream.addAttribute(CharTermAttribute.class);
                stream.reset();
                String stem = stream.incrementToken() ? term.toString() : word;
                stream.end();
                return stem;
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        };
    }
}
