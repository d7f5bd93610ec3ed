/**
 * Requests, read from JSON or built by a dialect. Each part declares the properties that it reads. A request that
 * exists is well-formed; whether the record fields that it names exist is checked when it runs.
 */
package dev.aisle.engine.request;
