/**
 * Changes to single records. An {@link dev.aisle.engine.admin.edit.EditedCatalog} lays them over a catalog, both for the
 * writer who checks the next one and for the builder who indexes the result, so the two cannot disagree.
 */
package dev.aisle.engine.admin.edit;
