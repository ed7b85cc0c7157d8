package org.topicary.classifier.report;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.hibernate.reactive.mutiny.Mutiny;
import org.topicary.classifier.collection.Held;
import org.topicary.contracts.collection.VolumeAnnotated;
import org.topicary.contracts.event.EventType;
import org.topicary.contracts.user.Owners;
import org.topicary.contracts.webhook.WebhookEvent;
import org.topicary.platform.access.PublisherTopics;
import org.topicary.platform.identity.Account;
import org.topicary.platform.outbox.Outbox;
import org.topicary.platform.outbox.WebhookNotices;

/** Tells a collection's owner of a submitted report, on a Kafka topic that a broker's ACLs can guard, and by their webhooks. */
@Singleton
final class ReportAnnouncer {
    private final Outbox outbox;
    private final WebhookNotices webhooks;
    private final PublisherTopics publishers;

    ReportAnnouncer(Outbox outbox, WebhookNotices webhooks, PublisherTopics publishers) {
        this.outbox = outbox;
        this.webhooks = webhooks;
        this.publishers = publishers;
    }

    /** The topic is a team's wherever there is one. The user's own, which it was before there were teams, is served while it exists. */
    Uni<Void> announce(Mutiny.Session session, Held held, Account submitter, VolumeAnnotated event) {
        boolean own = submitter.owns(held.owner());
        String publisher = own && Owners.team(held.owner()) == null ? submitter.owner() : held.owner();
        String subject = held.view().id();
        return publishers
                .suffix(session, publisher)
                .chain(suffix -> outbox.addFor(session, EventType.VOLUME_ANNOTATED, suffix, subject, event))
                .call(() -> own && !submitter.user().equals(publisher)
                        ? publishers
                                .suffix(session, submitter.user())
                                .chain(suffix ->
                                        outbox.offerTo(session, EventType.VOLUME_ANNOTATED, suffix, subject, event))
                        : Uni.createFrom().voidItem())
                .call(() -> webhooks.add(session, WebhookEvent.REPORT_SUBMITTED, held.owner(), event));
    }
}
