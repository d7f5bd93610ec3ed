/** The builder function: turns the events of the bucket, the queue and the schedule into jobs, and logs each. */
package dev.aisle.builder.lambda;
