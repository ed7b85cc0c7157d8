/** The Reconciliation Service API 0.2, by which OpenRefine matches a column to a scheme's topics. */
@NullMarked
package org.topicary.ontology.reconcile;

import org.jspecify.annotations.NullMarked;
