package dev.aisle.cli.doctor;

import dev.aisle.cli.deploy.StackPart;

/** One part of an installation did not do its job. The message says what was seen. */
final class PartFailure extends Exception {
    private static final long serialVersionUID = 1;

    final StackPart part;

    PartFailure(StackPart part, String message) {
        super(message);
        this.part = part;
    }
}
