/** Checks a catalog against its settings, for the shop's staff: which fields it has, and which settings do nothing. */
package dev.aisle.engine.admin.audit;
