package org.topicary.classifier.collection;

import jakarta.inject.Singleton;
import org.topicary.platform.access.OwnerTables;

/** Those who have a collection, a batch or a model. */
@Singleton
class PaperOwners implements OwnerTables {
    @Override
    public String owners() {
        return "select owner from collection union all select owner from batch union all select owner from model";
    }
}
