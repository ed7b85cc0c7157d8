package org.topicary.platform.request;

import io.quarkus.security.Authenticated;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;

/**
 * Gives each operation the tag and the roles of the resource that implements it. Quarkus looks for them where the route
 * is declared, but enforces roles only where it is implemented.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiRoles implements OASFilter {
    private final Map<String, MethodInfo> byOperationId = new HashMap<>();

    public OpenApiRoles(IndexView index) {
        index.getKnownClasses().stream()
                .filter(type -> type.interfaceNames().stream()
                        .anyMatch(name -> name.toString().startsWith("org.topicary.api.")))
                .flatMap(resource -> resource.methods().stream().filter(method -> isDescribed(index, method)))
                .forEach(method -> byOperationId.put(method.name(), method));
    }

    @Override
    public Operation filterOperation(Operation operation) {
        MethodInfo method = byOperationId.get(operation.getOperationId());
        if (method == null) {
            return operation;
        }
        operation.setTags(List.of(String.join(
                " ",
                StringUtils.splitByCharacterTypeCamelCase(
                        method.declaringClass().simpleName()))));
        AnnotationInstance allowed = method.annotation(RolesAllowed.class);
        if (allowed != null || method.hasAnnotation(Authenticated.class)) {
            List<String> roles =
                    allowed == null ? List.of() : List.of(allowed.value().asStringArray());
            operation.setSecurity(List.of(OASFactory.createSecurityRequirement().addScheme("SecurityScheme", roles)));
            operation
                    .getResponses()
                    .addAPIResponse("401", OASFactory.createAPIResponse().description("Not Authorized"))
                    .addAPIResponse("403", OASFactory.createAPIResponse().description("Not Allowed"));
        }
        return operation;
    }

    /** An internal route is hidden, and may share its name with a public one. */
    private static boolean isDescribed(IndexView index, MethodInfo implemented) {
        return implemented.declaringClass().interfaceNames().stream()
                .flatMap(name -> index.getClassByName(name).methods().stream())
                .filter(route -> route.name().equals(implemented.name())
                        && route.parameterTypes().equals(implemented.parameterTypes()))
                .flatMap(route -> Stream.ofNullable(
                        route.annotation(org.eclipse.microprofile.openapi.annotations.Operation.class)))
                .anyMatch(description -> description.value("hidden") == null);
    }
}
