package org.topicary.contracts.mapping;

/** One way in which two classes can be alike, from 0 to 1. */
public enum Facet {
    /** The words that their labels share, with synonyms. */
    WORDING,
    /** Their closest labels, by the sentence model. */
    MEANING,
    /** The same for the classes together with their ancestors and descendants. */
    CONTEXT,
    /** The classes next to them. */
    NEIGHBOURHOOD,
    /** What is classed under both. */
    INDIVIDUALS,
    /** How far each lies between its root and its leaves. */
    LEVEL,
    /** Their preferred labels, by WordNet's glosses. */
    DESCRIPTOR
}
