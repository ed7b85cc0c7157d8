/** Lists that are given in part, with their totals. */
@NullMarked
package org.topicary.classifier.paging;

import org.jspecify.annotations.NullMarked;
