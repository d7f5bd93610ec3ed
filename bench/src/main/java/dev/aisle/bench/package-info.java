/** Benchmarks. Each is listed in {@code Bench}, and drives a {@code Shop} as its owner would. */
package dev.aisle.bench;
