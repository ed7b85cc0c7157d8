package org.topicary.tagging.model;

import org.jspecify.annotations.Nullable;
import org.topicary.scheme.Snapshot;
import org.topicary.tagging.backend.LexicalBackend;
import org.topicary.tagging.backend.OverlapBackend;

/** One release, with the backends that need nothing but its labels. All models of the release share them. */
public final class SchemeBackends {
    private final Snapshot snapshot;
    private final LexicalBackend lexical;
    private @Nullable OverlapBackend overlap;

    public SchemeBackends(Snapshot snapshot) {
        this.snapshot = snapshot;
        this.lexical = new LexicalBackend(snapshot);
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    public LexicalBackend lexical() {
        return lexical;
    }

    /** Built when the first trained model needs it. */
    synchronized OverlapBackend overlap() {
        if (overlap == null) {
            overlap = new OverlapBackend(snapshot);
        }
        return overlap;
    }
}
