/** Shoppers' events (interactions, attributes and erasures), as requests send them and the behaviour log holds them. */
package dev.aisle.engine.events;
