package dev.aisle.engine.reply;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * A part of a reply that is read from the index while the reply is written. It keeps no element, so a reply that
 * outgrows its limit is given up with only one of them in memory. Each use of an element reads it again, and throws
 * {@link UncheckedIOException} if that fails. For one thread, and only while the catalog is open.
 */
public final class LazyList<T> extends AbstractList<T> {
    private final int size;
    private final Element<T> element;
    private final BooleanSupplier timedOut;

    /** Reads one element. */
    public interface Element<T> {
        T at(int index) throws IOException;
    }

    /** A list whose elements are always read whole. */
    public LazyList(int size, Element<T> element) {
        this(size, element, () -> false);
    }

    /** {@code timedOut} says whether the request's time has run out, so that elements lack their costly parts. */
    public LazyList(int size, Element<T> element, BooleanSupplier timedOut) {
        this.size = size;
        this.element = element;
        this.timedOut = timedOut;
    }

    @Override
    public T get(int index) {
        try {
            return element.at(Objects.checkIndex(index, size));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public int size() {
        return size;
    }

    boolean timedOut() {
        return timedOut.getAsBoolean();
    }
}
