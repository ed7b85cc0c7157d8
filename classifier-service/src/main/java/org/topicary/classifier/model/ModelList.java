package org.topicary.classifier.model;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.model.ModelVersion;
import org.topicary.contracts.problem.ProblemCode;
import org.topicary.platform.database.Database;

/**
 * All versions of all models at one moment, by name and with the latest version first. It is the one place that
 * decides who finds which.
 */
public record ModelList(List<StoredModel> all) {
    static Uni<ModelList> read(Mutiny.Session session) {
        return Database.rows(session, StoredModel.class, """
                select m.name, v.version, m.scheme, m.owner, m.published, u.scheme is not null as in_use, v.file, v.bytes, v.threshold,
                       v.summary, cast(extract(epoch from v.created_at) * 1000 as bigint) as created_at
                from model m join model_version v on v.name = m.name
                left join model_in_use u on u.name = v.name and u.version = v.version
                order by m.name, v.version desc""").map(ModelList::new);
    }

    public Optional<StoredModel> inUse(String scheme) {
        return all.stream()
                .filter(model -> model.inUse() && model.scheme().equals(scheme))
                .findFirst();
    }

    /** What a call on this scheme means by its option {@code model}. Empty for the untrained tagger. */
    public Optional<StoredModel> chosen(String scheme, @Nullable String reference, ModelUser user) {
        if (reference == null) {
            return inUse(scheme);
        }
        return isUntrained(reference) ? Optional.empty() : Optional.of(requireScheme(find(reference, user), scheme));
    }

    static boolean isUntrained(String reference) {
        return reference.strip().equalsIgnoreCase(ModelVersion.UNTRAINED);
    }

    static StoredModel requireScheme(StoredModel model, String scheme) {
        if (!model.scheme().equals(scheme)) {
            throw ProblemCode.CONFLICT.because("The model '" + model.name() + "' is for the scheme '" + model.scheme()
                    + "', not for '" + scheme + "'.");
        }
        return model;
    }

    /** By {@code name@version}, or by its name alone for the latest. */
    public StoredModel find(String reference, ModelUser user) {
        return versions(reference, user).get(0);
    }

    /** The one that {@code name@version} means, or all of a name. What the user may not use is not found. */
    List<StoredModel> versions(String reference, ModelUser user) {
        String wanted = reference.strip().toLowerCase(Locale.ROOT);
        List<StoredModel> found = usable(user)
                .filter(model -> model.name().equals(wanted) || model.id().equals(wanted))
                .toList();
        if (found.isEmpty()) {
            throw ProblemCode.NOT_FOUND.because("There is no model '" + reference
                    + "' that you may use. `topicary model list` shows those that there are.");
        }
        return found;
    }

    /** Likewise, of the user's own. */
    public List<StoredModel> ownVersions(String reference, ModelUser user) {
        List<StoredModel> found = versions(reference, user);
        if (!user.owns(found.get(0))) {
            throw ProblemCode.FORBIDDEN.because("Only its owner can change or export the model '"
                    + found.get(0).name() + "'.");
        }
        return found;
    }

    public Stream<StoredModel> usable(ModelUser user) {
        return all.stream().filter(user::mayUse);
    }

    /** Fails unless the user may add a version of this name for this scheme. */
    public void requireRoomFor(String name, String scheme, ModelUser user) {
        if (!name.matches("[a-z0-9][a-z0-9._-]{0,62}") || isUntrained(name)) {
            throw ProblemCode.INVALID_INPUT.because(
                    "'" + name
                            + "' cannot be a model's name. Use up to 63 small letters, digits, dots, hyphens and underscores, but not 'untrained'.");
        }
        all.stream().filter(model -> model.name().equals(name)).findFirst().ifPresent(model -> {
            if (!user.owns(model)) {
                throw ProblemCode.CONFLICT.because("The name '" + name + "' is taken. Choose another.");
            }
            requireScheme(model, scheme);
        });
    }
}
