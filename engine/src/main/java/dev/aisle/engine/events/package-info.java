/** What shoppers do and who they are, as requests and the behaviour log say it. */
package dev.aisle.engine.events;
