package org.topicary.formats.paper;

/**
 * A paragraph of a full text.
 *
 * @param size of its type, or 0 where that is not known
 */
record Block(String text, Role role, float size) {
    /** What a paragraph's style or type says that it is. */
    enum Role {
        TITLE,
        AUTHORS,
        ABSTRACT,
        KEYWORDS,
        HEADING,
        REFERENCE,
        PLAIN
    }

    Block(String text, Role role) {
        this(text, role, 0);
    }
}
