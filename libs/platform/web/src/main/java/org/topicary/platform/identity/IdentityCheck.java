package org.topicary.platform.identity;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a start with nothing to check tokens against. Such a program would look well, and turn every user away. */
@Singleton
class IdentityCheck {
    void check(
            @Observes @Priority(0) StartupEvent event,
            OidcSettings provider,
            @ConfigProperty(name = "topicary.auth.keys") Optional<String> ownKeys) {
        if (provider.issuer().isEmpty() && ownKeys.isEmpty()) {
            throw new ConfigurationException("No identity provider is configured. Set TOPICARY_OIDC_ISSUER, "
                    + "or TOPICARY_AUTH_KEYS for tokens that you sign yourself. `topicary up` needs neither.");
        }
    }
}
