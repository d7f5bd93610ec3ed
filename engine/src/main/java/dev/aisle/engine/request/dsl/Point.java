package dev.aisle.engine.request.dsl;

import dev.aisle.engine.input.Input;
import dev.aisle.engine.record.StandardField;

/**
 * A place on Earth, and the record field whose distance from it is meant.
 *
 * @param unit of every distance that is given or returned
 */
public record Point(String field, double lat, double lon, Unit unit) {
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
        return new Point(
                in.get("field").string(StandardField.LOCATION.key()),
                in.get("lat").required().number(0, -90, 90),
                in.get("lon").required().number(0, -180, 180),
                in.get("distance_unit").choice(Unit.MILE));
    }

    public Point in(String otherField) {
        return new Point(otherField, lat, lon, unit);
    }
}
