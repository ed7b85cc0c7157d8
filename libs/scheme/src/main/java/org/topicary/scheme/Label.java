package org.topicary.scheme;

/** One stated name of a topic. */
public record Label(Text name, Kind kind) {
    /** As in SKOS. A hidden label, such as a misspelling, is found but not shown. */
    public enum Kind {
        PREFERRED,
        ALTERNATIVE,
        HIDDEN
    }

    public String text() {
        return name.text();
    }

    /** Empty where none was stated. */
    public String language() {
        return name.language();
    }
}
