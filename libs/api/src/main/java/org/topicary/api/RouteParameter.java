package org.topicary.api;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A parameter in the path or the query of a route, as its method or its query record declares it. */
public record RouteParameter(String name, AnnotatedElement declaration, AnnotatedType type) {
    /** Those that one parameter of a method stands for: itself, the components of a query record, or none. */
    public static List<RouteParameter> of(Parameter parameter) {
        Stream<RouteParameter> all = parameter.isAnnotationPresent(BeanParam.class)
                ? Stream.of(parameter.getType().getDeclaredFields())
                        .map(field -> new RouteParameter(field.getName(), field, field.getAnnotatedType()))
                : Stream.of(new RouteParameter(parameter.getName(), parameter, parameter.getAnnotatedType()));
        return all.filter(each -> each.inPath() || each.declaration.isAnnotationPresent(RestQuery.class))
                .toList();
    }

    public boolean inPath() {
        return declaration.isAnnotationPresent(RestPath.class);
    }

    public boolean repeatable() {
        return type.getType() instanceof ParameterizedType;
    }

    public boolean required() {
        return !repeatable()
                && !valueType().isPrimitive()
                && !type.isAnnotationPresent(Nullable.class)
                && !declaration.isAnnotationPresent(DefaultValue.class);
    }

    /** Of each value, if it is repeatable. */
    public Class<?> valueType() {
        return (Class<?>)
                (type.getType() instanceof ParameterizedType list ? list.getActualTypeArguments()[0] : type.getType());
    }

    /** Its value in the argument that was passed for the method's parameter. */
    public @Nullable Object valueIn(@Nullable Object argument) {
        try {
            return declaration instanceof Field component
                    ? component.getDeclaringClass().getMethod(name).invoke(argument)
                    : argument;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
