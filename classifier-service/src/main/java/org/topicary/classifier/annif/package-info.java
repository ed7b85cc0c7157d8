/** The REST API of Annif, so that software written for it works unchanged. A project is a scheme. */
@NullMarked
package org.topicary.classifier.annif;

import org.jspecify.annotations.NullMarked;
