package dev.aisle.engine.analysis;

import static dev.aisle.engine.analysis.SuffixRules.RULES;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
 * The stemmer of each language. Lucene's expect accents and leave short words alone, but product names come folded and
 * are mostly short nouns, so suffix rules extend or replace them. Stems need not be words. Thread-safe.
 */
final class Stemmers {
    /** Filled on first use, so that an English shop never loads the other stemmers. */
    private static final Map<Language, Function<String, String>> LOADED = new ConcurrentHashMap<>();

    private Stemmers() {}

    static String stem(String word, Language language) {
        return LOADED.computeIfAbsent(language, Stemmers::load).apply(word);
    }

    private static Function<String, String> load(Language language) {
        return switch (language) {
            case EN -> snowball("English");
            case DE -> german();
            case FR -> french();
            case ES -> spanish();
            case IT -> italian();
            case PT -> portuguese();
            case NL -> dutch();
            case SV -> scandinavian("Swedish");
            case DA -> scandinavian("Danish");
            case NO -> scandinavian("Norwegian");
            case FI -> finnish();
            case RU -> russian();
            case CS -> chain(CzechStemFilter::new);
            case EL -> chain(GreekStemFilter::new);
            case HU -> chain(HungarianLightStemFilter::new);
            case RO -> snowball("Romanian");
            case TR -> snowball("Turkish");
            case OTHER -> Function.identity();
        };
    }

    private static Function<String, String> snowball(String name) {
        return chain(in -> new SnowballFilter(in, name));
    }

    private static Function<String, String> german() {
        return RULES.drop("(?<=..el)n|(?<=...erin)nen|(?<=[bn][iu]s)sen?") // Gabeln, Läuferinnen, Kürbisse
                .drop("(?<=.er|.ie|.ee)s|(?<=^oe?l)e") // Sneakers, Öle
                .andThen(chain(in -> new GermanLightStemFilter(new GermanNormalizationFilter(in))))
                .andThen(RULES.drop("(?<=..[^aeiou][aioy])s")); // Sofas
    }

    private static Function<String, String> french() {
        return RULES.change("(?<=..[^ey])aux", "al") // chevaux
                .drop("(?<=...)s|(?<=[aeo]u)x")
                .drop("(?<=..e)e") // dorée
                .drop("(?<=....)e")
                .drop("(?<=..[aeiou])s|(?<=anc)h|(?<=ong)u") // grise, blanche, longue
                .change("(?<=...[eo])([lnt])\\1", "$1") // violette
                .change("(?<=..i)v", "f"); // sportive
    }

    private static Function<String, String> spanish() {
        return RULES.drop("(?<=...)s")
                .drop("(?<=...)(es)?[aeo](?<!^(plata|puerto|mango|libra|cuchilla))") // plata (silver) is not plato
                .drop("(?<=..[iu])s") // grises
                .change("z", "c"); // lápices
    }

    private static Function<String, String> italian() {
        return RULES.change("(?<=^uom)ini", "o").drop("(?<=...)i?[aeio]").drop("(?<=[cg])h"); // giacche
    }

    private static Function<String, String> portuguese() {
        return RULES.change("(?<=.)(?<!^m)[ao]es", "ao") // botões
                .change("(?<=..[aeou])is", "l") // anéis
                .change("ns", "m") // marrons
                .drop("(?<=...)s|(?<=...i)l") // infantis
                .drop("(?<=...)[aeo](?<!^(prata|bolo|manga|porto))");
    }

    private static Function<String, String> dutch() {
        return RULES.drop("(?<=kind|^ei)eren|(?<=e[lnr])tjes?|(?<=..[^aeiou])jes?") // hoesje
                .change("([aeou])\\1([^aeiou]+(en?)?)", "$1$2") // rood, rode
                .drop("(?<=...)s")
                .drop("(?<=..[^o])en|(?<=...)e") // not schoen
                .change("([^aeiou])\\1", "$1")
                .change("v", "f")
                .change("z", "s")
                .drop("(?<=...)s"); // glas, glazen
    }

    private static Function<String, String> scandinavian(String name) {
        return RULES.drop("(?<=sko)r|(?<=...er)e")
                .change("(?<=^ro)tt", "d") // skor, gensere, rött
                .andThen(chain(in -> new ScandinavianFoldingFilter(new SnowballFilter(in, name))))
                .andThen(RULES.change("([^aeiou])\\1?e?l", "$1l") // sykkel, sykler
                        .change("([^aeiou])\\1", "$1")
                        .drop("(?<=^(?:rod|gul|gron|brun|bla|gra|hvid))t")); // grönt
    }

    /** Consonant gradation: a stem alternates between a strong and a weak grade, and this gives the weak one. */
    private static Function<String, String> finnish() {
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
    private static Function<String, String> russian() {
        return chain(in -> new RussianLightStemFilter(new RussianLightStemFilter(in)))
                .andThen(RULES.change("(?<=..[^аеиоуыэюя])[оеь]([клнрц])", "$1")); // носок, носки
    }

    private static Function<String, String> chain(UnaryOperator<TokenStream> filters) {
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
