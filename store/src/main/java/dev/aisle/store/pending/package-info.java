/**
 * The change log: everything that is asked of an index between two publications, in one order.
 *
 * <p>A writer reads the {@link dev.aisle.store.pending.Backlog}, checks its change against it, and appends the change
 * under the next number. If another took that number, it reads and checks again. A builder applies the entries after a
 * publication's last change, and the next manifest records how far it came, so each entry takes effect once.
 */
package dev.aisle.store.pending;
