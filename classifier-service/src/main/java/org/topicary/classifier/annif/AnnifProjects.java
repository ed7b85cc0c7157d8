package org.topicary.classifier.annif;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.classifier.model.ModelUser;
import org.topicary.classifier.model.ServedModels;
import org.topicary.classifier.model.StoredModel;
import org.topicary.contracts.problem.ProblemException;
import org.topicary.contracts.scheme.Release;
import org.topicary.platform.release.ServedReleases;
import org.topicary.platform.release.Snapshots;
import org.topicary.scheme.Snapshot;

/** Annif's projects: each scheme, and each model that the caller may use. Where the two share a name, it is the scheme's. */
@Singleton
final class AnnifProjects {
    private final ServedReleases served;
    private final Snapshots snapshots;
    private final ServedModels models;
    private final CurrentIdentityAssociation caller;

    /** A release never changes, and finding its languages takes a pass over its labels. */
    private final Cache<String, Annif.Vocab> vocabs =
            Caffeine.newBuilder().maximumSize(1000).build();

    /** Without a model, it is the scheme's own project, which tags by the model in use. */
    record Project(String id, Release release, @Nullable StoredModel model, ModelUser user) {}

    AnnifProjects(ServedReleases served, Snapshots snapshots, ServedModels models, CurrentIdentityAssociation caller) {
        this.served = served;
        this.snapshots = snapshots;
        this.models = models;
        this.caller = caller;
    }

    Uni<Project> find(String id) {
        return caller.getDeferredIdentity()
                .map(ModelUser::of)
                .chain(user -> served.resolve(id, null)
                        .map(release -> new Project(id, release, null, user))
                        .onFailure(AnnifProjects::isNotFound)
                        .recoverWithUni(noScheme -> models.list()
                                .map(list -> list.find(id, user))
                                .onFailure(AnnifProjects::isNotFound)
                                .transform(noModel -> noScheme)
                                .chain(model -> served.resolve(model.scheme(), null)
                                        .map(release -> new Project(id, release, model, user)))));
    }

    /** Of a model, the latest version. This blocks. */
    List<Project> all() {
        ModelUser user = ModelUser.of(caller.getIdentity());
        var projects = new LinkedHashMap<String, Project>();
        served.all()
                .forEach(release -> projects.put(release.scheme(), new Project(release.scheme(), release, null, user)));
        Map<String, Project> schemes = Map.copyOf(projects);
        var names = new HashSet<String>();
        models.list()
                .await()
                .indefinitely()
                .usable(user)
                .filter(model -> names.add(model.name()))
                .forEach(model -> {
                    String id = schemes.containsKey(model.name()) ? model.id() : model.name();
                    Optional.ofNullable(schemes.get(model.scheme()))
                            .ifPresent(scheme -> projects.put(id, new Project(id, scheme.release, model, user)));
                });
        return List.copyOf(projects.values());
    }

    /** This blocks. */
    Annif.Project describe(Project project) {
        Release release = project.release;
        StoredModel model = project.model;
        Annif.Vocab vocab = vocab(release);
        return new Annif.Project(
                project.id,
                release.title() + (model == null ? "" : ", by " + model.id()),
                vocab.languages().get(0),
                new Annif.Backend("topicary"),
                vocab,
                vocab.languages().get(0),
                true,
                model == null ? release.releasedAt() : model.createdAt());
    }

    /** The main language comes first. Labels without one are taken to be English. This blocks. */
    Annif.Vocab vocab(Release release) {
        return vocabs.get(release.scheme() + " " + release.hash(), first -> {
            Snapshot snapshot = snapshots.get(release);
            Stream<String> others = snapshot.topics().stream()
                    .flatMap(topic -> topic.statedLabels().stream())
                    .map(label -> label.name().baseLanguage())
                    .filter(language -> !language.isEmpty())
                    .distinct()
                    .sorted();
            String main = snapshot.language().isEmpty() ? "en" : snapshot.language();
            return new Annif.Vocab(
                    release.scheme(),
                    Stream.concat(Stream.of(main), others).distinct().toList(),
                    release.topicCount(),
                    true);
        });
    }

    private static boolean isNotFound(Throwable failure) {
        return failure instanceof ProblemException refusal && refusal.problem().status() == 404;
    }
}
