/** The files of mappings: tables of individuals, SSSOM, OAEI alignments and plain tables of links. */
@NullMarked
package org.topicary.alignment.exchange;

import org.jspecify.annotations.NullMarked;
