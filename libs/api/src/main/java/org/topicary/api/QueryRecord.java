package org.topicary.api;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A record of query parameters, for which the compiler generates a builder. A caller sets only what it offers, so a new
 * component breaks no caller. What is not set is not sent, and the service then takes the component's default.
 */
@RecordBuilder.Template(
        options =
                @RecordBuilder.Options(
                        inheritComponentAnnotations = false,
                        addClassRetainedGenerated = true,
                        enableWither = false))
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface QueryRecord {}
