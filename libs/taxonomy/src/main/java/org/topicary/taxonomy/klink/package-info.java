/** Klink-2, as Salatino et al. (2020, section 3.1) describe it. */
@NullMarked
package org.topicary.taxonomy.klink;

import org.jspecify.annotations.NullMarked;
