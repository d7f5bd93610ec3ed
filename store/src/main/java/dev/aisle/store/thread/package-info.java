/** Failures that cross from one thread to another. */
@NullMarked
package dev.aisle.store.thread;

import org.jspecify.annotations.NullMarked;
