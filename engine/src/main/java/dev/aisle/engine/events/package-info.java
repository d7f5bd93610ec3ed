/** Shoppers' events (interactions, attributes and erasures), as requests send them and the event log stores them. */
package dev.aisle.engine.events;
