/** Adding, changing and describing sources. Nothing here calls a shop, or reads a credential back. */
package dev.aisle.functions.service.sources;
