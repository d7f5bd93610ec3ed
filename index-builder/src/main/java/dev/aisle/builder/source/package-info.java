/**
 * The puller, which keeps indexes in step with their sources. It builds nothing: a pull becomes an upload, and a webhook
 * becomes an entry of the change log.
 */
package dev.aisle.builder.source;
