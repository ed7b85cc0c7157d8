package org.topicary.platform.backup;

import java.util.Map;

/** A bean that names rows which no user stored, so that a stack that has only those counts as empty. */
public interface Expendable {
    /** An SQL condition for each table. */
    Map<String, String> rows();
}
