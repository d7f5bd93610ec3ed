package dev.aisle.engine.analysis;

import static dev.aisle.engine.analysis.Stemmers.chain;
import static dev.aisle.engine.analysis.SuffixRules.RULES;

import java.util.function.Function;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.sr.SerbianNormalizationFilter;

/**
 * Light stemmers for the Slavic languages but Russian, on folded words. Each drops the ending of case, number and
 * gender, and then the vowel that only some forms have, as in {@code kubek} and {@code kubki}.
 */
final class SlavicStemmers {
    private SlavicStemmers() {}

    static Function<String, String> polish() {
        return RULES.drop("(?<=...)i?(ami|ach|ego|emu|ymi|ych|imi|ich|owi|ow|om|ej|[aeiouy])")
                .drop("(?<=...)(ow|[iy]m)|(?<=^ps)[ay]") // sportowy, as sportów has lost it
                .change("(?<=.[^aeiouy])i?e([cklnr])|(?<=^p)ie(s)", "$1$2"); // kubek, sukienek, pies
    }

    /** Lucene's stemmer knows the long endings only by their accents. */
    static Function<String, String> czech() {
        return RULES.change("(?<=...)(ych|ymi|ich|imi|eho|emu|ach|ym)", "y")
                .change("(?<=^st|^n|^d|^v|^k)u([lzms])", "o$1") // stůl, nůž
                .andThen(chain(CzechStemFilter::new));
    }

    static Function<String, String> slovak() {
        return RULES.drop("(?<=...)(i?ach|ami|ych|ymi|ich|imi|eho|emu|ov|om|ou|ej|ym|i?[aeiouy])")
                .drop("(?<=...)ov")
                .change("(?<=.[^aeiouy])(?:i?e|o)([cklnr])", "$1"); // hrnček, topánok
    }

    static Function<String, String> slovene() {
        return RULES.drop("(?<=...)(ami|ega|emu|imi|ov[ie]|ah|ih|[oe]v|[oe]m|[aeiou])")
                .change("(?<=.[^aeiou])e([cklnr]|lj)", "$1"); // čevelj, čevlji
    }

    /** Cyrillic and Latin spellings share a stem. Snowball's Serbian leaves many short nouns apart from their plurals. */
    static Function<String, String> serboCroatian() {
        return chain(SerbianNormalizationFilter::new)
                .andThen(word -> word.replace("dj", "d"))
                .andThen(RULES.drop("(?<=...)([oe]v(ima|[aei])|ama|ima|ih|og|om|oj|[aeiou])")
                        .change("(?<=.[^aeiou])a([ckrn])", "$1") // lonac, lonci
                        .change("c", "k")); // ruksak, ruksaci
    }

    static Function<String, String> ukrainian() {
        return RULES.drop("(?<=...)([аяиі]ми|[оь]го|[оь]му|[аяиі]х|[иіе]й|ів|о[юі]|[оеаи]м|[аеєиіоуюяь])")
                .change("(?<=.[^аеиіоуюя])[ое]([кнцр])", "$1") // рушничок, чашок
                .change("(?<=[^аеиіоуюя])і([^аеиіоуюя])", "о$1"); // стіл, столи
    }

    static Function<String, String> bulgarian() {
        return chain(BulgarianStemFilter::new).andThen(RULES.drop("(?<=...)[аеиоя]"));
    }

    static Function<String, String> macedonian() {
        return RULES.drop("(?<=...[аеио])т[аео]|(?<=...)от") // the article
                .drop("(?<=...)([ое]ви|[аеио])")
                .change("(?<=.[^аеиоу])[ео]([цклнр])", "$1"); // ранец, ранци
    }
}
