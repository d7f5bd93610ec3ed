/** What the steps of one build share: the store, a working folder, downloaded files and the progress listener. */
package dev.aisle.builder.build.context;
