package org.topicary.classifier.classify;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.topicary.api.classifier.ClassifyQuery;
import org.topicary.api.classifier.ClassifyRoutes;
import org.topicary.classifier.model.ModelUser;
import org.topicary.contracts.classification.Classification;
import org.topicary.contracts.classification.ClassifyOptions;
import org.topicary.platform.work.Workers;

class ClassifyResource implements ClassifyRoutes {
    /** RFC 7240, section 4.3. */
    private static final Pattern WAIT = Pattern.compile("\\bwait *= *0*([1-9]\\d?)\\b");

    private final Taggers taggers;
    private final Manuscripts manuscripts;
    private final Workers workers;
    private final CurrentIdentityAssociation caller;

    ClassifyResource(Taggers taggers, Manuscripts manuscripts, Workers workers, CurrentIdentityAssociation caller) {
        this.caller = caller;
        this.taggers = taggers;
        this.manuscripts = manuscripts;
        this.workers = workers;
    }

    @Override
    public Uni<Classification> classify(
            String scheme, ClassifyQuery query, String fileName, @Nullable String prefer, byte[] paper) {
        ClassifyOptions parsed = query.options();
        return caller.getDeferredIdentity()
                .chain(identity -> taggers.of(scheme, parsed, ModelUser.of(identity), patience(prefer)))
                .chain(tagger -> workers.run(() -> tagger.classify(manuscripts.readOne(fileName, paper))));
    }

    private static Duration patience(@Nullable String prefer) {
        Matcher wait = WAIT.matcher(requireNonNullElse(prefer, ""));
        return wait.find() ? Duration.ofSeconds(Integer.parseInt(wait.group(1))) : Taggers.PATIENCE;
    }
}
