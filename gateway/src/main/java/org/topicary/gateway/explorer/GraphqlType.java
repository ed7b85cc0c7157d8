package org.topicary.gateway.explorer;

import static java.util.Comparator.comparingInt;

import graphql.schema.GraphQLArgument;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLFieldsContainer;
import graphql.schema.GraphQLInputObjectType;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An entry in the reference of the GraphQL schema. */
public record GraphqlType(String name, @Nullable String description, List<Member> members) {
    private static final List<String> ROOTS = List.of("Query", "Mutation", "Subscription");

    /** A field, an argument, or a value of an enum, which has no type. */
    public record Member(
            String name,
            @Nullable TypeReference type,
            @Nullable String description,
            List<Member> arguments) {}

    static List<GraphqlType> allOf(GraphQLSchema schema) {
        return schema.getAllTypesAsList().stream()
                .filter(type -> !type.getName().startsWith("__"))
                .map(type -> new GraphqlType(
                        type.getName(), type.getDescription(), members(type).toList()))
                .filter(type -> !type.members.isEmpty())
                .sorted(comparingInt(type -> ROOTS.contains(type.name) ? ROOTS.indexOf(type.name) : ROOTS.size()))
                .toList();
    }

    private static Stream<Member> members(GraphQLNamedType type) {
        if (type instanceof GraphQLFieldsContainer object) {
            return object.getFieldDefinitions().stream()
                    .map(field -> new Member(
                            field.getName(),
                            reference(field.getType()),
                            field.getDescription(),
                            field.getArguments().stream()
                                    .map(GraphqlType::argument)
                                    .toList()));
        } else if (type instanceof GraphQLInputObjectType input) {
            return input.getFieldDefinitions().stream()
                    .map(field ->
                            new Member(field.getName(), reference(field.getType()), field.getDescription(), List.of()));
        } else if (type instanceof GraphQLEnumType choice) {
            return choice.getValues().stream()
                    .map(value -> new Member(value.getName(), null, value.getDescription(), List.of()));
        }
        return Stream.empty();
    }

    private static Member argument(GraphQLArgument argument) {
        return new Member(argument.getName(), reference(argument.getType()), null, List.of());
    }

    private static TypeReference reference(GraphQLType type) {
        GraphQLNamedType named = GraphQLTypeUtil.unwrapAllAs(type);
        return new TypeReference(
                GraphQLTypeUtil.simplePrint(type), named instanceof GraphQLScalarType ? null : named.getName());
    }
}
