/** What holds for every request: its JSON, the caller's address for the stack, and warnings about what was not understood. */
@NullMarked
package org.topicary.platform.request;

import org.jspecify.annotations.NullMarked;
