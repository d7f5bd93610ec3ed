package dev.aisle.engine.request.dsl;

import static dev.aisle.engine.input.ValueType.STRING;
import static dev.aisle.engine.input.ValueType.choice;
import static dev.aisle.engine.input.ValueType.number;
import static dev.aisle.engine.input.ValueType.object;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.input.Property;
import dev.aisle.engine.input.ValueType;
import dev.aisle.engine.record.StandardField;

/**
 * A place on Earth, and the record field whose distance from it is meant.
 *
 * @param unit of every distance that is given or returned
 */
public record Point(String field, double lat, double lon, Unit unit) {
    private static final Property<String> FIELD =
            Property.of("field", STRING, StandardField.LOCATION.key(), "The field that holds the place.");
    private static final Property<Double> LAT = Property.required("lat", number(-90, 90), "Degrees north.");
    private static final Property<Double> LON = Property.required("lon", number(-180, 180), "Degrees east.");
    private static final Property<Unit> DISTANCE_UNIT =
            Property.of("distance_unit", choice(Unit.class), Unit.MILE, "Of every distance.");

    public static final ValueType<Point> TYPE =
            object(Point::read).checkedBy(Point::check).named("Point", "Where distances are measured from.");

    /** A unit of distance. */
    public enum Unit {
        MILE(1609.344),
        KM(1000);

        private final double meters;

        Unit(double meters) {
            this.meters = meters;
        }

        public double of(double distanceInMeters) {
            return distanceInMeters / meters;
        }
    }

    public static Point read(Input in) {
        return new Point(in.get(FIELD), in.get(LAT), in.get(LON), in.get(DISTANCE_UNIT));
    }

    /** Holds a point that was built in code to the limits of a parsed one. */
    public void check(Input in) {
        in.check(LAT, lat);
        in.check(LON, lon);
    }

    public Point in(String otherField) {
        return new Point(otherField, lat, lon, unit);
    }
}
