package org.topicary.platform.release;

import java.util.concurrent.CompletableFuture;
import org.topicary.contracts.scheme.Release;

/** A bean that derives something from each current release. */
public interface ReleaseFollower {
    /** Prepares to answer from the release, which is swapped in once every follower has returned. This may block. */
    void takeUp(Release release);

    /**
     * Begins what is slow, after {@link #takeUp}. The swap waits until it has ended, well or not, while other schemes'
     * releases are taken up.
     */
    default CompletableFuture<?> warmUp(Release release) {
        return CompletableFuture.completedFuture(null);
    }

    /** Lets go of a scheme that is no more, as the starter scheme may be after a restore. */
    default void drop(String scheme) {}
}
