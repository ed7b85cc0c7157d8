/**
 * Each route is declared once, as a method of an interface in the package of its program. The resource implements it,
 * and the gateway and the commands call it.
 *
 * <p>A query parameter is required unless it is nullable, a list or a flag, or has a default. A route that starts a
 * {@code Job} answers 202, and a {@code Listing} travels as an array with headers.
 */
@NullMarked
package org.topicary.api;

import org.jspecify.annotations.NullMarked;
