/**
 * Miso's search API, whose fields are nearly the native ones. {@link MisoRoutes} is the way in; each {@link MisoApi} rewrites
 * a body in place, asks the engine, and gives the reply's {@code data}.
 */
package dev.aisle.functions.dialect.miso;
