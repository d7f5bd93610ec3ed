/** An index's draft settings, and the routes that edit, validate, preview and publish them. */
package dev.aisle.functions.admin;
