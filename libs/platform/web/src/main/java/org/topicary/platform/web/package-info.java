/** What every program with an HTTP port does in the same way: problems, limits, tokens and calls to other services. */
@NullMarked
package org.topicary.platform.web;

import org.jspecify.annotations.NullMarked;
