/** The stored links of each mapping, and editors' decisions on them. */
@NullMarked
package org.topicary.mapping.link;

import org.jspecify.annotations.NullMarked;
