/**
 * Corrects spelling. {@link Speller} is the way in: {@code Guesser} and {@code Segmenter} list what a word may have meant,
 * {@code Typos} prices the slips, and {@code Context} weighs each guess against the other words.
 */
package dev.aisle.engine.search.plan.spell;
