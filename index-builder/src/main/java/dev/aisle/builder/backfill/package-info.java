/** Reads files of past interactions to import: event logs, search logs and order exports. */
package dev.aisle.builder.backfill;
