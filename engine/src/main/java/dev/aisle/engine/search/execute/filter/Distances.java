package dev.aisle.engine.search.execute.filter;

import dev.aisle.engine.index.Catalog;
import dev.aisle.engine.index.ColumnReader;
import dev.aisle.engine.index.Records;
import dev.aisle.engine.record.FieldValue;
import dev.aisle.engine.request.dsl.Point;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.SloppyMath;

/** Measures how far variants are from a point. Ascending reads are the cheapest. For one thread. */
public final class Distances {
    private final Point origin;
    private final ColumnReader lats;
    private final ColumnReader lons;
    private final Records records;

    public Distances(Catalog catalog, Point origin) {
        this.origin = origin;
        lats = catalog.column(origin.field() + ".lat");
        lons = catalog.column(origin.field() + ".lon");
        records = catalog.records();
    }

    /** In the point's unit, to the nearest of the variant's places; NaN if it has none. */
    public double of(int doc) throws IOException {
        int latCount = lats.read(doc);
        int lonCount = lons.read(doc);
        if (latCount == 0
                || lonCount == 0
                || lats.value(0) >= lats.numberCount()
                || lons.value(0) >= lons.numberCount()) {
            return Double.NaN;
        }
        return latCount == 1 && lonCount == 1
                ? to(lats.number(lats.value(0)), lons.number(lons.value(0)))
                : nearest(doc);
    }

    /** A column holds a variant's values as a set, so only the record says which belong together. */
    private double nearest(int doc) throws IOException {
        List<FieldValue> values = FieldValue.allOf(records.get(doc).tree());
        double[] allLats = numbers(values, origin.field() + ".lat");
        double[] allLons = numbers(values, origin.field() + ".lon");
        return IntStream.range(0, Math.min(allLats.length, allLons.length))
                .mapToDouble(place -> to(allLats[place], allLons[place]))
                .min()
                .orElse(Double.NaN);
    }

    private double to(double lat, double lon) {
        return origin.unit().of(SloppyMath.haversinMeters(origin.lat(), origin.lon(), lat, lon));
    }

    private static double[] numbers(List<FieldValue> values, String field) {
        return values.stream()
                .filter(value -> value.field().equals(field))
                .mapToDouble(value -> value.value().asDouble())
                .toArray();
    }
}
