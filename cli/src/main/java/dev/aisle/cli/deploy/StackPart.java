package dev.aisle.cli.deploy;

/** A part of a running installation that a fault can be traced to. */
public enum StackPart {
    GATEWAY("gateway"),
    SEARCH("search function"),
    WRITE("write function"),
    BUILDER("builder");

    private final String label;

    StackPart(String label) {
        this.label = label;
    }

    @Override
    public String toString() {
        return label;
    }
}
