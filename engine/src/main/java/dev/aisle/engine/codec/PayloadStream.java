package dev.aisle.engine.codec;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;

/** One variant's distinct terms for one field, each with its payload. Closing empties it for reuse. */
final class PayloadStream extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private Map<String, Integer> payloads = new LinkedHashMap<>();
    private Iterator<Map.Entry<String, Integer>> pending = Collections.emptyIterator();

    void add(String text, int bits) {
        payloads.merge(text, bits, (known, more) -> known | more);
    }

    boolean isEmpty() {
        return payloads.isEmpty();
    }

    @Override
    public void reset() {
        pending = payloads.entrySet().iterator();
    }

    @Override
    public boolean incrementToken() {
        if (!pending.hasNext()) {
            return false;
        }
        Map.Entry<String, Integer> next = pending.next();
        clearAttributes();
        term.append(next.getKey());
        frequency.setTermFrequency(next.getValue());
        return true;
    }

    @Override
    public void close() {
        payloads = new LinkedHashMap<>();
    }
}
