/** Reads files of past interactions: event logs, search logs and order exports. */
package dev.aisle.builder.backfill;
