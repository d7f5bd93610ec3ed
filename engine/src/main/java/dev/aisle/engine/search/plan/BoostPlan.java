package dev.aisle.engine.search.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a request and its campaigns prefer, whatever the order. The request's own boosts come first.
 *
 * @param language null if the request names none
 */
public record BoostPlan(
        List<Boost> boosts,
        List<FilterPlan> burials,
        @Nullable PreferredLanguage language) {
    public static final BoostPlan NONE = new BoostPlan(List.of(), List.of(), null);

    /** Puts the best hits that meet a filter at some positions. With no positions, all of them come first. */
    public record Boost(@Nullable String name, FilterPlan filter, List<Integer> positions) {}

    /** A language without its region. If it {@code isDefault}, the records that name no language are in it. */
    public record PreferredLanguage(String code, boolean isDefault) {}

    /** The same with a further boost, which is the weakest. */
    BoostPlan and(Boost last) {
        return new BoostPlan(Stream.concat(boosts.stream(), Stream.of(last)).toList(), burials, language);
    }
}
