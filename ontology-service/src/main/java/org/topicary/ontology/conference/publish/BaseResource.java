package org.topicary.ontology.conference.publish;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.topicary.api.ontology.ConferenceBaseRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.Texts;
import org.topicary.contracts.conference.ConferenceBase;
import org.topicary.contracts.conference.NewConferenceBase;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.ontology.conference.store.ConferenceSettings;
import org.topicary.ontology.conference.store.DirectoryStore;
import org.topicary.platform.database.Database;

@Blocking
class BaseResource implements ConferenceBaseRoutes {
    private static final Pattern BASE =
            Pattern.compile("https?://([\\w.-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?(/[\\w.~/-]*)?");

    private final Database database;
    private final PublishedConferenceEditor changes;
    private final ConferenceSettings settings;

    BaseResource(Database database, PublishedConferenceEditor changes, ConferenceSettings settings) {
        this.database = database;
        this.changes = changes;
        this.settings = settings;
    }

    @Override
    public Uni<ConferenceBase> conferenceBase() {
        return Uni.createFrom()
                .item(settings.base()
                        .map(configured -> new ConferenceBase(StringUtils.stripEnd(configured.toString(), "/"), true))
                        .orElseGet(() -> new ConferenceBase(
                                database.await(DirectoryStore::base).orElse(null), false)));
    }

    @Override
    @RolesAllowed(Roles.ADMIN)
    public Uni<ConferenceBase> changeConferenceBase(@Nullable NewConferenceBase body) {
        NewConferenceBase change = Texts.given("the body", body);
        String base = StringUtils.stripEnd(Texts.required("base", change.base(), Texts.MAX_LABEL), "/");
        if (!BASE.matcher(base).matches()) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'base' must be the public address, such as https://topicary.example.org, not '" + base + "'.");
        } else if (settings.base().isPresent()) {
            throw ProblemCode.CONFLICT.because("The base is that of TOPICARY_CONFERENCES_BASE. Change it there.");
        }
        changes.setBase(base, change.expected());
        return Uni.createFrom().item(new ConferenceBase(base, false));
    }
}
