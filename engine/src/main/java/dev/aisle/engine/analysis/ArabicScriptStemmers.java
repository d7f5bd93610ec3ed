package dev.aisle.engine.analysis;

import static dev.aisle.engine.analysis.Stemmers.chain;
import static dev.aisle.engine.analysis.SuffixRules.RULES;

import java.util.function.Function;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.ckb.SoraniNormalizationFilter;
import org.apache.lucene.analysis.ckb.SoraniStemFilter;
import org.apache.lucene.analysis.fa.PersianNormalizationFilter;
import org.apache.lucene.analysis.fa.PersianStemFilter;

/** Stemmers for the languages in Arabic script. Each first unifies the forms of a letter that keyboards differ in. */
final class ArabicScriptStemmers {
    private static final String[] ARTICLES = {"ال", "وال", "بال", "لل"};
    private static final int SHORTEST_NOUN = 2;

    private ArabicScriptStemmers() {}

    /** Lucene's stemmer drops one prefix, which may be a noun's own first letters. So the article goes before it runs. */
    static Function<String, String> arabic() {
        return letters().andThen(ArabicScriptStemmers::withoutArticle).andThen(chain(ArabicStemFilter::new));
    }

    static Function<String, String> persian() {
        return letters()
                .andThen(RULES.drop(
                        "(?<=..)ها(ي|يي)?")) // The plural goes first, so that both numbers are stemmed alike.
                .andThen(chain(PersianStemFilter::new));
    }

    static Function<String, String> urdu() {
        return letters().andThen(RULES.drop("(?<=...)(ياں|يوں|وں|يں|[ايه])"));
    }

    static Function<String, String> sorani() {
        return chain(in -> new SoraniStemFilter(new SoraniNormalizationFilter(in)));
    }

    private static Function<String, String> letters() {
        return chain(in -> new PersianNormalizationFilter(new ArabicNormalizationFilter(in)));
    }

    private static String withoutArticle(String word) {
        for (String article : ARTICLES) {
            if (word.startsWith(article) && word.length() >= article.length() + SHORTEST_NOUN) {
                return word.substring(article.length());
            }
        }
        return word;
    }
}
