package org.topicary.platform.request;

import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.query.QueryParameters;

/** Reads constants in any letter case and numbers with spaces around them, as {@link ParameterCheck} has admitted them. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
class ParameterConverters implements ParamConverterProvider {
    private record Converter<T>(Function<String, T> read) implements ParamConverter<T> {
        @Override
        public @Nullable T fromString(@Nullable String text) {
            return text == null || text.isBlank() ? null : read.apply(text);
        }

        @Override
        public String toString(T value) {
            return value.toString();
        }
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (type.isEnum()) {
            return new Converter<>(text -> (T) QueryParameters.oneOf("value", text, type.asSubclass(Enum.class)));
        }
        return type == Integer.class || type == int.class
                ? new Converter<>(text -> (T) Integer.valueOf(text.strip()))
                : null;
    }
}
