/**
 * What waits for an index's next publication: the change log, uploaded feeds, the inbox of interactions, the draft
 * settings, and a deletion.
 *
 * <p>A writer reads the {@link dev.aisle.store.pending.Backlog}, checks its change against it, and adds it to the log
 * under the next number. If another took that number, it reads and checks again. A builder applies the entries after a
 * publication's last change, and the next manifest records how far it came, so each entry takes effect once.
 */
package dev.aisle.store.pending;
