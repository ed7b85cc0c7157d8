/** The tokens whose holders have signed out. They are stored here for the gateway, which has no database. */
@NullMarked
package org.topicary.ontology.revocation;

import org.jspecify.annotations.NullMarked;
