package dev.aisle.infra.app;

import dev.aisle.infra.construct.AisleProps;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import software.amazon.awscdk.App;

/** The context values that the app understands. One that is absent or empty has its default. */
final class ContextOptions {
    private final App app;
    private final Map<String, String> given = new TreeMap<>();

    ContextOptions(App app) {
        this.app = app;
    }

    String stackName() {
        Object name = app.getNode().tryGetContext("stackName");
        return name == null ? "Aisle" : name.toString();
    }

    AisleProps props(Packages packages) {
        AisleProps.Builder props = AisleProps.builder(packages.functions(), packages.builder());
        number("searchMemory").ifPresent(props::searchMemoryMb);
        number("writeMemory").ifPresent(props::writeMemoryMb);
        number("builderMemory").ifPresent(props::builderMemoryMb);
        number("pullMemory").ifPresent(props::pullMemoryMb);
        number("rate").ifPresent(props::requestsPerSecond);
        number("concurrency").ifPresent(props::searchConcurrency);
        number("logDays").ifPresent(props::logDays);
        number("cacheSeconds").ifPresent(props::cacheSeconds);
        flag("reserve").ifPresent(props::reserveConcurrency);
        flag("cdn").ifPresent(props::cdn);
        text("alarmEmail").ifPresent(props::alarmEmail);
        text("domain").ifPresent(name -> props.domain(name, text("certificate").orElse("")));
        if (flag("semantic").orElse(false)) {
            props.semanticLayer(packages.semantic());
        }
        return props.build();
    }

    /** The values that {@link #props} met. */
    Map<String, String> given() {
        return given;
    }

    private Optional<Integer> number(String name) {
        return text(name).map(value -> {
            if (!value.matches("\\d{1,9}")) {
                throw new IllegalArgumentException(name + " must be a whole number, not \"" + value + "\"");
            }
            return Integer.valueOf(value);
        });
    }

    private Optional<Boolean> flag(String name) {
        return text(name).map(value -> switch (value) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException(name + " must be true or false");
        });
    }

    private Optional<String> text(String name) {
        Optional<String> value = Optional.ofNullable(app.getNode().tryGetContext(name))
                .map(Object::toString)
                .filter(text -> !text.isEmpty());
        value.ifPresent(text -> given.put(name, text));
        return value;
    }
}
