/**
 * The file of behavioural signals that a training run computes: popularity, similar products, the profiles of people
 * and cohorts, and past queries. It names products by key and not by document number, so it stays valid when the
 * catalog changes. It is memory-mapped, and a request reads only the entries that it needs.
 */
package dev.aisle.engine.index.signals;
