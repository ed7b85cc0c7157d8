package org.topicary.classifier.classify;

import jakarta.inject.Singleton;
import org.topicary.classifier.tag.Tagger;
import org.topicary.platform.release.ReleaseCache;
import org.topicary.platform.release.Snapshots;

/** A warm tagger for each current release. */
@Singleton
public final class Taggers extends ReleaseCache<Tagger> {
    Taggers(Snapshots snapshots) {
        super(release -> new Tagger(snapshots.get(release)));
    }
}
