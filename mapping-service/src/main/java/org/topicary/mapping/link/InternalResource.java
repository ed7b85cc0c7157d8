package org.topicary.mapping.link;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.topicary.api.mapping.BulkLinkRoutes;
import org.topicary.contracts.mapping.AcceptedLink;
import org.topicary.contracts.mapping.MappingLink;
import org.topicary.contracts.mapping.MappingRevision;
import org.topicary.contracts.mapping.TopicMatch;

@Blocking
class InternalResource implements BulkLinkRoutes {
    private final Mappings mappings;

    InternalResource(Mappings mappings) {
        this.mappings = mappings;
    }

    @Override
    public Uni<List<List<TopicMatch>>> matches(String scheme, List<String> iris) {
        return Uni.createFrom().item(mappings.matches(scheme, iris));
    }

    @Override
    public Uni<List<MappingLink>> linksOf(String source, String target, List<String> iris) {
        return Uni.createFrom().item(mappings.linksOf(new MappingKey(source, target), iris));
    }

    @Override
    public Uni<List<MappingRevision>> revisions() {
        return Uni.createFrom().item(mappings.revisions());
    }

    @Override
    public Uni<List<AcceptedLink>> accepted(String source, String target) {
        return Uni.createFrom().item(mappings.accepted(new MappingKey(source, target)));
    }
}
