package dev.aisle.functions.serving;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.aisle.engine.experiment.Arm;
import dev.aisle.engine.experiment.Assignment;
import dev.aisle.engine.request.Caller;
import dev.aisle.engine.request.Person;
import dev.aisle.engine.search.SearchEngine;
import dev.aisle.engine.settings.Experiment;
import dev.aisle.engine.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A publication's engine for each combination of its experiments' arms. All are made when it is mapped, so being in an
 * arm costs a search only a hash. Thread-safe.
 */
public final class ArmEngines {
    private final List<Experiment> experiments;
    private final Assignment assignment;
    private final List<SearchEngine> engines;

    ArmEngines(Settings settings, SearchEngine control, Function<Settings, SearchEngine> engineUnder) {
        experiments = settings.isInRecovery() ? List.of() : settings.experiments();
        assignment = new Assignment(experiments);
        engines = IntStream.range(0, 1 << experiments.size())
                .mapToObj(variants -> variants == 0 ? control : engineUnder.apply(settings.variant(variants)))
                .toList();
    }

    public SearchEngine engineOf(Caller caller) {
        return engines.get(variantsOf(caller));
    }

    /** Writes the caller's arm of the first experiment as {@code experiment}, and of several as {@code experiments}. */
    public void writeArms(Caller caller, JsonGenerator json) throws IOException {
        if (experiments.isEmpty()) {
            return;
        }
        int variants = variantsOf(caller);
        json.writeFieldName("experiment");
        writeArm(variants, 0, json);
        if (experiments.size() > 1) {
            json.writeArrayFieldStart("experiments");
            for (int place = 0; place < experiments.size(); place++) {
                writeArm(variants, place, json);
            }
            json.writeEndArray();
        }
    }

    private void writeArm(int variants, int place, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", experiments.get(place).name());
        json.writeStringField("arm", Arm.of(variants, place).key());
        json.writeEndObject();
    }

    private int variantsOf(Caller caller) {
        Person person = caller.person();
        return person == null || experiments.isEmpty() ? 0 : assignment.variantsOf(person.key());
    }
}
