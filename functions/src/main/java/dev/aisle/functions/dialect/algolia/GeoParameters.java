package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.StandardField;
import dev.aisle.engine.request.dsl.Filter;
import dev.aisle.engine.request.dsl.Point;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The geo parameters of a request. As at Algolia, {@code aroundLatLng} is ignored if there is a bounding box.
 *
 * @param boxes the condition that {@code insideBoundingBox} sets
 * @param center the point that hits are ordered around
 * @param circles the circle around it that hits must lie in, if any
 */
record GeoParameters(Filter boxes, @Nullable Point center, List<Filter.Near> circles) {
    static final String BOXES = "insideBoundingBox";

    /** The default radius, longer than any distance on Earth. It still leaves out the records that have no place. */
    private static final int ANY_METERS = 100_000_000;

    private static final int MOST_BOXES = 100;
    private static final GeoParameters NONE = new GeoParameters(Filter.everything(), null, List.of());

    static GeoParameters read(Input in) {
        Input around = in.get("aroundLatLng");
        Input radius = in.get("aroundRadius");
        Input box = in.get(BOXES);
        Input byAddress = in.get("aroundLatLngViaIP");
        boolean isEverywhere = radius.node().asText().equals("all");
        int meters = isEverywhere ? ANY_METERS : ParameterValues.integer(radius, ANY_METERS, 1, ANY_METERS);
        if (ParameterValues.isGiven(box)) {
            return new GeoParameters(boxes(box), null, List.of());
        }
        if (!ParameterValues.isGiven(around)) {
            if (ParameterValues.bool(byAddress, false)) {
                byAddress.fault("is not supported; send the shopper's place as aroundLatLng");
            }
            return NONE;
        }
        List<Double> place = numbers(around);
        if (place.size() != 2 || Math.abs(place.get(0)) > 90 || Math.abs(place.get(1)) > 180) {
            around.fault("must be a latitude and a longitude, such as \"59.91,10.75\"");
            return NONE;
        }
        var center = new Point(StandardField.LOCATION.key(), place.get(0), place.get(1), Point.Unit.KM);
        List<Filter.Near> circles = isEverywhere ? List.of() : List.of(new Filter.Near(center, meters / 1000.0));
        return new GeoParameters(Filter.everything(), center, circles);
    }

    private static Filter boxes(Input in) {
        List<Double> corners = numbers(in);
        if (corners.isEmpty() || corners.size() % 4 != 0 || corners.size() > 4 * MOST_BOXES) {
            in.fault("must be up to " + MOST_BOXES + " boxes, each the latitude and longitude of two opposite corners");
            return Filter.everything();
        }
        return Filter.anyOf(corners.stream()
                .gather(Gatherers.windowFixed(4))
                .map(box -> Filter.allOf(
                        List.of(between(".lat", box.get(0), box.get(2)), between(".lon", box.get(1), box.get(3)))))
                .toList());
    }

    private static Filter between(String axis, double one, double other) {
        return new Filter.Range(
                StandardField.LOCATION.key() + axis,
                new Filter.Bound(DoubleNode.valueOf(Math.min(one, other)), true),
                new Filter.Bound(DoubleNode.valueOf(Math.max(one, other)), true));
    }

    /** The numbers of a text with commas, a list, or a list of lists. Empty if anything else is among them. */
    private static List<Double> numbers(Input in) {
        JsonNode value = ParameterValues.decoded(in);
        List<String> texts = value.isArray()
                ? value.valueStream()
                        .flatMap(entry -> entry.isArray() ? entry.valueStream() : Stream.of(entry))
                        .map(JsonNode::asText)
                        .toList()
                : Stream.of(value.asText().split(",", -1)).map(String::strip).toList();
        return texts.stream().allMatch(ParameterValues::isNumber)
                ? texts.stream().map(Double::valueOf).toList()
                : List.of();
    }
}
