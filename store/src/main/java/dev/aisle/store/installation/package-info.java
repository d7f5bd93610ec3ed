/** What concerns a whole installation: its functions' memory, metrics and AWS clients, and its index mappings. */
package dev.aisle.store.installation;
