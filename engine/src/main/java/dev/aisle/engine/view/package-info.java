/** The bounds of one request: the variants and fields that its caller may see, and the time that it may take. */
@NullMarked
package dev.aisle.engine.view;

import org.jspecify.annotations.NullMarked;
