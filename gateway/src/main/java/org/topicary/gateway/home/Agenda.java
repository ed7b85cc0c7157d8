package org.topicary.gateway.home;

import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.api.PageQuery;
import org.topicary.api.classifier.CollectionRoutes;
import org.topicary.api.classifier.DeskRoutes;
import org.topicary.api.feedback.ReviewRoutes;
import org.topicary.contracts.Roles;
import org.topicary.contracts.collection.PaperCollection;
import org.topicary.contracts.feedback.Proposal;
import org.topicary.contracts.job.Job;
import org.topicary.gateway.portal.Calls;
import org.topicary.gateway.portal.Href;
import org.topicary.gateway.portal.PageRequest;
import org.topicary.gateway.portal.TemplateFormats;
import org.topicary.gateway.services.Service;
import org.topicary.gateway.services.Services;
import org.topicary.platform.remote.Clients;

/** Finds what waits for a signed-in person. A service that is down or slow costs its own lines, and not the page. */
@Singleton
public final class Agenda {
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final int PROPOSALS_READ = 200;
    private static final int COLLECTIONS_ASKED = 10;

    private final ReviewRoutes reviewRoutes = Clients.onBehalf(ReviewRoutes.class);
    private final CollectionRoutes collectionRoutes = Clients.onBehalf(CollectionRoutes.class);
    private final DeskRoutes deskRoutes = Clients.onBehalf(DeskRoutes.class);
    private final Services services;

    /** One line of the list. Without an address, it says what the list lacks. */
    public record Task(String text, @Nullable Href href) {}

    Agenda(Services services) {
        this.services = services;
    }

    Uni<List<Task>> of(PageRequest visit) {
        if (!visit.signedIn()) {
            return Uni.createFrom().item(List.of());
        }
        var parts = new ArrayList<Uni<List<Task>>>();
        if (visit.may(Roles.EDITOR)) {
            parts.add(orSayMissing(proposals(), "Proposals"));
        }
        if (visit.may(Roles.PUBLISHER)) {
            parts.add(orSayMissing(papersToCheck(), "Papers to check"));
        }
        for (Service service : Service.values()) {
            parts.add(orSayMissing(
                    services.runningJobs(service)
                            .map(jobs -> jobs.stream().map(Agenda::running).toList()),
                    "Some jobs"));
        }
        return Uni.join()
                .all(parts)
                .andFailFast()
                .map(lists -> lists.stream().flatMap(List::stream).distinct().toList());
    }

    private Uni<List<Task>> proposals() {
        return reviewRoutes
                .queue(null, List.of(), null, PageQuery.first(PROPOSALS_READ))
                .map(page -> {
                    var tasks = new ArrayList<Task>();
                    String bound = page.next() == null ? "" : "At least ";
                    page.proposals().stream()
                            .collect(Collectors.groupingBy(Proposal::scheme, LinkedHashMap::new, Collectors.counting()))
                            .forEach((scheme, count) -> tasks.add(new Task(
                                    bound + TemplateFormats.count(count, "proposal") + " to review in " + scheme,
                                    new Href("/schemes").below(scheme).below("review"))));
                    if (page.next() != null) {
                        tasks.add(
                                new Task(TemplateFormats.count(page.totalCount(), "proposal") + " wait in all.", null));
                    }
                    return tasks;
                });
    }

    private Uni<List<Task>> papersToCheck() {
        return collectionRoutes.collections().chain(all -> {
            List<PaperCollection> own = all.stream()
                    .filter(collection ->
                            collection.editable() && !collection.taggings().isEmpty())
                    .sorted(Comparator.comparing(PaperCollection::createdAt).reversed())
                    .toList();
            Stream<Task> rest = own.size() > COLLECTIONS_ASKED
                    ? Stream.of(new Task("Older collections may have more", new Href("/collections")))
                    : Stream.empty();
            return Calls.each(own.stream().limit(COLLECTIONS_ASKED).toList(), this::papersToCheck)
                    .map(found -> Stream.concat(found.stream().flatMap(Optional::stream), rest)
                            .toList());
        });
    }

    private Uni<Optional<Task>> papersToCheck(PaperCollection collection) {
        return deskRoutes
                .uncheckedPapers(collection.id(), null, 1, null)
                .map(page -> Optional.of(page.totalCount())
                        .filter(count -> count > 0)
                        .map(count -> new Task(
                                TemplateFormats.count(count, "paper") + " to check in " + collection.name(),
                                new Href("/collections").below(collection.id()).below("desk"))));
    }

    private static Task running(Job job) {
        return new Task(
                JobLinks.activity(job) + ", since " + TemplateFormats.time(job.createdAt()), JobLinks.progress(job));
    }

    private static Uni<List<Task>> orSayMissing(Uni<List<Task>> part, String what) {
        return part.ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(List.of(new Task(what + " cannot be listed just now.", null)));
    }
}
