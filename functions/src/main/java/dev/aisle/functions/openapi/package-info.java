/** Serves the OpenAPI description of the native API, and writes the engine's properties as JSON Schema. */
package dev.aisle.functions.openapi;
