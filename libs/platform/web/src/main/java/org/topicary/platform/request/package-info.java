/** What a REST request may ask for, and how a caller is told about the part of one that was not understood. */
@NullMarked
package org.topicary.platform.request;

import org.jspecify.annotations.NullMarked;
