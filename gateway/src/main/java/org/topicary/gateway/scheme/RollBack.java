package org.topicary.gateway.scheme;

import java.util.Optional;
import org.topicary.contracts.draft.DraftStatus;
import org.topicary.gateway.portal.TemplateFormats;

/** An offer to go back to an older release, with the state that it would replace. */
public record RollBack(String version, String current, int revision, int draftChanges) {
    /** There is none to the current release. */
    static Optional<RollBack> to(String version, DraftStatus draft) {
        return version.equals(draft.base())
                ? Optional.empty()
                : Optional.of(new RollBack(
                        version, draft.base(), draft.revision(), draft.changes().size()));
    }

    public String question() {
        return "Release the content of " + version + " anew, in the place of " + current + "?"
                + (draftChanges == 0
                        ? ""
                        : " The draft has " + TemplateFormats.count(draftChanges, "change")
                                + ", and loses any that no longer applies.");
    }
}
