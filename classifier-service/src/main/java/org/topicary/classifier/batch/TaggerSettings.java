package org.topicary.classifier.batch;

import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.ClassifyOptions;

/** What the papers that one tagger serves have in common. */
record TaggerSettings(String scheme, ClassifyOptions options, ModelUser user) {}
