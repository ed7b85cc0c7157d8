/** The binary form of a model's parts. It holds numbers and text alone, so reading one runs no code. */
@NullMarked
package org.topicary.tagging.store;

import org.jspecify.annotations.NullMarked;
