/** The products API over HTTP, at its native address and at that of Spryker's Data Exchange API. */
package dev.aisle.functions.products;
