/** Experiments: which arm a shopper is in, what each arm's shoppers did, and whether one arm did better. */
package dev.aisle.engine.experiment;
