/** Word senses from WordNet, and how related two of them are. */
@NullMarked
package org.topicary.language.wordnet;

import org.jspecify.annotations.NullMarked;
