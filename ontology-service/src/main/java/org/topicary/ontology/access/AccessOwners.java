package org.topicary.ontology.access;

import jakarta.inject.Singleton;
import org.topicary.platform.access.OwnerTables;

/** Those who have a key, a webhook or a private scheme. */
@Singleton
class AccessOwners implements OwnerTables {
    @Override
    public String owners() {
        return "select owner from api_key union all select owner from webhook union all select private_to from scheme_settings";
    }
}
