/**
 * Miso's search API, whose bodies are native ones with other defaults and facets. Start at {@link MisoRoutes}. Each
 * {@link MisoApi} lays those differences over the body with a {@code RequestBuilder}, and gives the reply's data.
 */
package dev.aisle.functions.dialect.miso;
