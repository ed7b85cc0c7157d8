package org.topicary.platform.database;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JavaType;
import jakarta.persistence.Tuple;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Json;

/**
 * Makes values of what native SQL selects. One column is the value itself. Several are a record's components, by name:
 * {@code paper_count} is {@code paperCount}.
 * Text is read as JSON where a record or a list is wanted, and a number as milliseconds where an instant is.
 */
final class Columns {
    private static final ClassValue<Constructor<?>> CONSTRUCTORS = new ClassValue<>() {
        @Override
        protected Constructor<?> computeValue(Class<?> record) {
            try {
                Constructor<?> canonical = record.getDeclaredConstructor(Stream.of(record.getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
                canonical.setAccessible(true);
                return canonical;
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    private Columns() {}

    static <T> List<T> read(List<Tuple> rows, Class<T> type) {
        if (rows.isEmpty() || rows.get(0).getElements().size() == 1) {
            return rows.stream()
                    .map(row -> type.cast(requireNonNull(value(row.get(0), type))))
                    .toList();
        }
        int[] positions = positions(rows.get(0), type);
        return rows.stream().map(row -> type.cast(record(row, positions, type))).toList();
    }

    /** The column of each component. */
    private static int[] positions(Tuple row, Class<?> type) {
        List<String> columns = row.getElements().stream()
                .map(column -> column.getAlias().replace("_", "").toLowerCase(Locale.ROOT))
                .toList();
        return Stream.of(type.getRecordComponents())
                .mapToInt(component -> {
                    int position = columns.indexOf(component.getName().toLowerCase(Locale.ROOT));
                    if (position < 0) {
                        throw new IllegalArgumentException(
                                type + " has the component " + component.getName() + ", but no column has that name.");
                    }
                    return position;
                })
                .toArray();
    }

    private static Object record(Tuple row, int[] positions, Class<?> type) {
        Constructor<?> constructor = CONSTRUCTORS.get(type);
        Type[] components = constructor.getGenericParameterTypes();
        try {
            return constructor.newInstance(IntStream.range(0, positions.length)
                    .mapToObj(i -> value(row.get(positions[i]), components[i]))
                    .toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Object value(@Nullable Object column, Type type) {
        JavaType wanted = Json.MAPPER.constructType(type);
        if (column == null || wanted.getRawClass().isInstance(column)) {
            return column;
        } else if (wanted.hasRawClass(Instant.class)) {
            return Instant.ofEpochMilli(((Number) column).longValue());
        } else if (column instanceof String json && (wanted.isRecordType() || wanted.isContainerType())) {
            try {
                return Json.MAPPER.readValue(json, wanted);
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        }
        return Json.MAPPER.convertValue(column, wanted);
    }
}
