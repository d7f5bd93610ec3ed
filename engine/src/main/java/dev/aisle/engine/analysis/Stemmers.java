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
import org.apache.lucene.analysis.bn.BengaliNormalizationFilter;
import org.apache.lucene.analysis.bn.BengaliStemFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.de.GermanNormalizationFilter;
import org.apache.lucene.analysis.el.GreekStemFilter;
import org.apache.lucene.analysis.gl.GalicianMinimalStemFilter;
import org.apache.lucene.analysis.hi.HindiNormalizationFilter;
import org.apache.lucene.analysis.hi.HindiStemFilter;
import org.apache.lucene.analysis.hu.HungarianLightStemFilter;
import org.apache.lucene.analysis.id.IndonesianStemFilter;
import org.apache.lucene.analysis.in.IndicNormalizationFilter;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.miscellaneous.ScandinavianFoldingFilter;
import org.apache.lucene.analysis.ru.RussianLightStemFilter;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.te.TeluguNormalizationFilter;
import org.apache.lucene.analysis.te.TeluguStemFilter;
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
            case CS -> SlavicStemmers.czech();
            case CS_0 -> chain(CzechStemFilter::new);
            case EL -> chain(GreekStemFilter::new);
            case HU -> chain(HungarianLightStemFilter::new);
            case RO -> snowball("Romanian");
            case TR -> turkish();
            case TR_0 -> snowball("Turkish");
            case PL -> SlavicStemmers.polish();
            case SK -> SlavicStemmers.slovak();
            case SL -> SlavicStemmers.slovene();
            case HR, SR -> SlavicStemmers.serboCroatian();
            case UK -> SlavicStemmers.ukrainian();
            case BG -> SlavicStemmers.bulgarian();
            case MK -> SlavicStemmers.macedonian();
            case AR -> ArabicScriptStemmers.arabic();
            case FA -> ArabicScriptStemmers.persian();
            case UR -> ArabicScriptStemmers.urdu();
            case CKB -> ArabicScriptStemmers.sorani();
            case HI -> hindi();
            case BN -> bengali();
            case TE ->
                chain(in -> new TeluguStemFilter(new TeluguNormalizationFilter(new IndicNormalizationFilter(in))));
            case TA -> chain(in -> new SnowballFilter(new IndicNormalizationFilter(in), "Tamil"));
            case NE -> chain(in -> new SnowballFilter(new IndicNormalizationFilter(in), "Nepali"));
            case CA -> RULES.drop("(?<=...)([aeo]s?|s)").andThen(snowball("Catalan"));
            case GL -> chain(GalicianMinimalStemFilter::new).andThen(RULES.drop("(?<=...)[aeo]")); // vermello, vermella
            case EU -> snowball("Basque").andThen(RULES.drop("(?<=...)(ak|a)")); // the article
            case ET -> snowball("Estonian").andThen(RULES.drop("(?<=...)[aeiu]d?")); // kott, kotid
            case LV -> chain(LatvianStemFilter::new);
            case LT -> snowball("Lithuanian");
            case GA -> snowball("Irish").andThen(RULES.drop("(?<=...)(anna|[ae]?i|[ae])"));
            case HY -> RULES.drop("(?<=..)(ն?եր[ըի]?|ը)").andThen(snowball("Armenian"));
            case ID -> chain(in -> new IndonesianStemFilter(in, false));
            case YI -> snowball("Yiddish");
            case OTHER -> Function.identity();
        };
    }

    static Function<String, String> snowball(String name) {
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

    /** A noun's ending goes first, since Lucene's stemmer takes the end of जूता for that of a verb. */
    private static Function<String, String> hindi() {
        return RULES.drop("(?<=..)(ियाँ|ियां|ियों|ों|ें|ा|ी|े)")
                .andThen(chain(
                        in -> new HindiStemFilter(new HindiNormalizationFilter(new IndicNormalizationFilter(in)))));
    }

    /** The plural goes first, so that both numbers are stemmed alike. */
    private static Function<String, String> bengali() {
        return RULES.drop("(?<=..)(গুলো|গুলি)")
                .andThen(chain(
                        in -> new BengaliStemFilter(new BengaliNormalizationFilter(new IndicNormalizationFilter(in)))));
    }

    /** Snowball's Turkish needs the vowel harmony that folding removes. */
    private static Function<String, String> turkish() {
        return RULES.drop("(?<=...[aeiou])n[iu]n")
                .drop("(?<=...|^ev|^ip|^el|^et|^su|^ag)l[ae]r(in?|d?[ae])?") // çantaları
                .drop("(?<=^su)yu|(?<=...)([iu]|(?<=[aeiou])s)+") // ayakkabısı
                .change("b", "p") // kitabı
                .change("d", "t") // kağıdı
                .change("g", "k"); // gömleği
    }

    static Function<String, String> chain(UnaryOperator<TokenStream> filters) {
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
