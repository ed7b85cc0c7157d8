package org.topicary.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The range of a whole-number parameter, with both of its ends. Without it, any from 0 up is taken. A decimal
 * parameter is always a fraction, from 0 to 1. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface Between {
    int min();

    int max() default Integer.MAX_VALUE;
}
