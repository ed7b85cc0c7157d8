package org.topicary.formats.paper;

import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** Keywords that come as one string. */
public final class Keywords {
    static final String PLAIN_SEPARATORS = ";·•|\n";

    private Keywords() {}

    public static List<String> split(String list) {
        return List.of(StringUtils.split(list, separators(list)));
    }

    /** Commas part them only where nothing plainer does. */
    static String separators(String list) {
        return StringUtils.containsAny(list, PLAIN_SEPARATORS) ? PLAIN_SEPARATORS : ",";
    }
}
