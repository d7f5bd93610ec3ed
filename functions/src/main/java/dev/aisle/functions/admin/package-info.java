/** The routes by which staff manage a store: indexes, uploads, draft settings, publications and index mappings. */
package dev.aisle.functions.admin;
