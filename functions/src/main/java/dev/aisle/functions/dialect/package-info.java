/**
 * What the dialects share. A dialect answers a vendor's API: it builds the engine's typed request from the vendor's
 * parameters with a {@code RequestBuilder}, and writes the typed reply in the vendor's form.
 */
package dev.aisle.functions.dialect;
