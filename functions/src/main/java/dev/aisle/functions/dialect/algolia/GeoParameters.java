package dev.aisle.functions.dialect.algolia;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the geo parameters. */
final class GeoParameters {
    /** Longer than any way on Earth. */
    private static final int ANY_METERS = 100_000_000;

    private static final int MOST_BOXES = 100;

    private GeoParameters() {}

    /** Returns the point to order by, in native form, if there is one. As at Algolia, a box sets a point aside. */
    static @Nullable ObjectNode read(Input in, NativeBody body) {
        Input around = in.get("aroundLatLng");
        Input radius = in.get("aroundRadius");
        Input box = in.get("insideBoundingBox");
        Input byAddress = in.get("aroundLatLngViaIP");
        boolean isEverywhere = radius.node().asText().equals("all");
        int meters = isEverywhere ? ANY_METERS : ParameterValues.integer(radius, ANY_METERS, 1, ANY_METERS);
        if (ParameterValues.isGiven(box)) {
            body.narrow(box.path(), boxes(box));
            return null;
        }
        if (!ParameterValues.isGiven(around)) {
            if (ParameterValues.bool(byAddress, false)) {
                byAddress.fault("is not supported; send the shopper's place as aroundLatLng");
            }
            return null;
        }
        List<Double> place = numbers(around);
        if (place.size() != 2 || Math.abs(place.get(0)) > 90 || Math.abs(place.get(1)) > 180) {
            around.fault("must be a latitude and a longitude, such as \"59.91,10.75\"");
            return null;
        }
        ObjectNode point = Json.MAPPER
                .createObjectNode()
                .put("lat", place.get(0))
                .put("lon", place.get(1))
                .put("distance_unit", "km");
        if (!isEverywhere) {
            body.json().putObject("geo").putArray("filter").add(point.deepCopy().put("distance", meters / 1000.0));
        }
        return point;
    }

    private static String boxes(Input in) {
        List<Double> corners = numbers(in);
        if (corners.isEmpty() || corners.size() % 4 != 0 || corners.size() > 4 * MOST_BOXES) {
            in.fault("must be up to " + MOST_BOXES + " boxes, each the latitude and longitude of two opposite corners");
            return "";
        }
        List<String> boxes = new ArrayList<>();
        for (int at = 0; at < corners.size(); at += 4) {
            boxes.add('(' + between("location.lat", corners.get(at), corners.get(at + 2)) + " AND "
                    + between("location.lon", corners.get(at + 1), corners.get(at + 3)) + ')');
        }
        return ConditionFactory.allOf(List.of(boxes));
    }

    private static String between(String field, double one, double other) {
        return field + ":[" + Math.min(one, other) + " TO " + Math.max(one, other) + ']';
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
