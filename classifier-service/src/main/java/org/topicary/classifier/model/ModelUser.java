package org.topicary.classifier.model;

import io.quarkus.security.identity.SecurityIdentity;
import org.topicary.contracts.Roles;

/**
 * Who asks for a model. A model shows what it was trained on, so it is its owner's alone until that publishes it, and
 * only its owner and admins are shown its training papers.
 *
 * @param cleared whether their right to the model was checked earlier, as that of a batch is when it is submitted
 */
public record ModelUser(String name, boolean admin, boolean cleared) {
    public static final ModelUser ANYONE = new ModelUser("", false, false);
    public static final ModelUser CLEARED = new ModelUser("", false, true);

    public static ModelUser of(SecurityIdentity caller) {
        return caller.isAnonymous()
                ? ANYONE
                : new ModelUser(caller.getPrincipal().getName(), caller.hasRole(Roles.ADMIN), false);
    }

    public ModelUser clearedToUse() {
        return new ModelUser(name, admin, true);
    }

    public boolean owns(StoredModel model) {
        return admin || name.equals(model.owner());
    }

    boolean mayUse(StoredModel model) {
        return cleared || model.published() || owns(model);
    }
}
