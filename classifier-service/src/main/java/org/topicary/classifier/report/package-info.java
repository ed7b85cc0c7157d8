/** The routes that describe, recommend and chart a collection's papers. */
@NullMarked
package org.topicary.classifier.report;

import org.jspecify.annotations.NullMarked;
