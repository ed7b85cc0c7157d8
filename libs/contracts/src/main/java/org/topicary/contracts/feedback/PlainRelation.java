package org.topicary.contracts.feedback;

import java.util.Locale;

/** The relations that people rate and suggest, each read from the topic to the target. */
public enum PlainRelation {
    PARENT_OF,
    CHILD_OF,
    ALTERNATIVE_LABEL_OF;

    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
