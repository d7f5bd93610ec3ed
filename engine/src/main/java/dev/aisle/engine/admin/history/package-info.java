/** Says in words how two settings differ, for the history of publications and the review of a draft. Start at {@code Sentences}. */
package dev.aisle.engine.admin.history;
