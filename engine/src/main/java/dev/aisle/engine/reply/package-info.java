/** Replies and their native JSON. Only a reply that holds a {@link LazyList} still needs the catalog. */
package dev.aisle.engine.reply;
