/** Holds a catalog against its settings, for the shop's staff: which fields it has, and which settings miss their aim. */
@NullMarked
package dev.aisle.engine.admin.audit;

import org.jspecify.annotations.NullMarked;
