package org.topicary.conference.programme;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topicary.contracts.Constants;
import org.topicary.contracts.conference.EventKind;
import org.topicary.people.NameNormaliser;

/**
 * The one hierarchy of roles. Most are individuals of the conference ontology; the rest fill gaps in it. A role that
 * has a cue is recognised by it in the words of a source.
 */
public enum Role {
    PARTICIPANT(null, true, "participant|delegate|attendee"),
    AUTHOR(PARTICIPANT, true, "\\bauthor"),
    PRESENTER(PARTICIPANT, true, "presenter|speaker"),
    KEYNOTE_SPEAKER(PRESENTER, false, "keynote|invited (speaker|talk)"),
    PANELLIST(PRESENTER, false, "panell?ist"),
    REVIEWER(PARTICIPANT, true, "reviewer"),
    PROGRAMME_COMMITTEE_MEMBER(REVIEWER, true, "\\bt?pc\\b(?! (co ?)?chair)|program(me)? ?committee(?! (co ?)?chair)"),
    SENIOR_PROGRAMME_COMMITTEE_MEMBER(
            PROGRAMME_COMMITTEE_MEMBER, false, "senior (pc|program)|\\bspc\\b|meta ?reviewer"),
    ASSOCIATE_CHAIR(PROGRAMME_COMMITTEE_MEMBER, false, "(associate|area) chair"),
    SPONSOR(PARTICIPANT, true, "^sponsors?$"),
    ORGANISING_COMMITTEE_MEMBER(PARTICIPANT, true, "organi[sz]|steering"),
    LOCAL_ORGANISER(ORGANISING_COMMITTEE_MEMBER, true, "\\blocal\\b"),
    METADATA_COORDINATOR(ORGANISING_COMMITTEE_MEMBER, true, "meta ?data|semantic (web )?technolog"),
    TREASURER(ORGANISING_COMMITTEE_MEMBER, true, "treasurer|financ"),
    WEBMASTER(ORGANISING_COMMITTEE_MEMBER, true, "web ?(master|presence|site)|^web (co ?)?chair"),
    WORKSHOP_ORGANISER(ORGANISING_COMMITTEE_MEMBER, true, "workshop (co ?)?organi[sz]"),
    TUTORIAL_ORGANISER(ORGANISING_COMMITTEE_MEMBER, false, "tutorial (co ?)?organi[sz]"),
    PROCEEDINGS_EDITOR(ORGANISING_COMMITTEE_MEMBER, false, "editor"),
    CHAIR(ORGANISING_COMMITTEE_MEMBER, true, "chair"),
    GENERAL_CHAIR(CHAIR, true, "(?<!vice )(?<!deputy )(general|conference) (co ?)?chair"),
    PROGRAMME_CHAIR(CHAIR, true, "(program(me)?( committee)?|\\bt?pc) (co ?)?chair|super ?chair"),
    TRACK_CHAIR(CHAIR, true, "(track|in use|evaluations?|resources?) (co ?)?chair"),
    SESSION_CHAIR(CHAIR, true, "session (chair|mediator)|moderator"),
    WORKSHOPS_CHAIR(CHAIR, true, "workshop(?! (co ?)?organi[sz])"),
    TUTORIALS_CHAIR(CHAIR, true, "tutorial(?! (co ?)?organi[sz])"),
    POSTERS_CHAIR(CHAIR, true, "poster"),
    DEMOS_CHAIR(CHAIR, true, "\\bdemo"),
    CHALLENGE_CHAIR(CHAIR, true, "challenge"),
    PHD_SYMPOSIUM_CHAIR(CHAIR, true, "\\bph ?d\\b|doctoral"),
    INDUSTRY_CHAIR(CHAIR, true, "industr"),
    PANEL_CHAIR(CHAIR, true, "\\bpanels?\\b"),
    PROCEEDINGS_CHAIR(CHAIR, true, "(proceedings|publications?) (co ?)?chair"),
    PUBLICITY_CHAIR(CHAIR, true, "publicity"),
    SPONSORSHIP_CHAIR(CHAIR, true, "sponsor(ship|ing|s? (co ?)?chair)"),
    FELLOWSHIP_CHAIR(CHAIR, true, "fellowship"),
    EXHIBITION_CHAIR(CHAIR, true, "exhibit"),
    VOLUNTEERS_CHAIR(CHAIR, true, "volunteers? (co ?)?(chair|coordinator)");

    private static final Pattern OFFICE = Pattern.compile("chair|coordinator|organi[sz]");

    private final @Nullable Role broader;
    private final boolean inOntology;
    private final Pattern cue;

    Role(@Nullable Role broader, boolean inOntology, String cue) {
        this.broader = broader;
        this.inOntology = inOntology;
        this.cue = Pattern.compile(cue);
    }

    public static Optional<Role> withId(String id) {
        return Stream.of(values()).filter(role -> role.id().equals(id)).findFirst();
    }

    /** The most specific roles that the words name: "Poster and Demo Chair" is two. What is in brackets only says where. */
    public static List<Role> named(String wording) {
        String words =
                NameNormaliser.fold(wording.replaceAll("\\(.*", "").replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " "));
        // "Poster Track PC Member" names a track, and no chair of it.
        boolean office = OFFICE.matcher(words).find();
        List<Role> cued = Stream.of(values())
                .filter(role -> (office || role.broader != CHAIR || role == SESSION_CHAIR)
                        && role.cue.matcher(words).find())
                .toList();
        List<Role> specific = cued.stream()
                .filter(role -> cued.stream().noneMatch(other -> other != role && other.isA(role)))
                .toList();
        return specific.size() > 1
                ? specific.stream().filter(role -> role != CHAIR).toList()
                : specific;
    }

    /** A chair of a workshop or a session is not one of the conference's chairs for workshops. */
    public Role at(EventKind event) {
        return switch (event) {
            case WORKSHOP ->
                this == CHAIR || this == WORKSHOPS_CHAIR || this == ORGANISING_COMMITTEE_MEMBER
                        ? WORKSHOP_ORGANISER
                        : this;
            case TUTORIAL ->
                this == CHAIR || this == TUTORIALS_CHAIR || this == ORGANISING_COMMITTEE_MEMBER
                        ? TUTORIAL_ORGANISER
                        : this;
            case SESSION -> this == CHAIR ? SESSION_CHAIR : this;
            case TRACK -> this == CHAIR ? TRACK_CHAIR : this;
            default -> this;
        };
    }

    public String id() {
        return Constants.slug(this);
    }

    public String label() {
        return id().replace('-', ' ').replace("phd", "PhD");
    }

    public Optional<Role> broader() {
        return Optional.ofNullable(broader);
    }

    public boolean inOntology() {
        return inOntology;
    }

    public boolean isA(Role other) {
        return this == other || (broader != null && broader.isA(other));
    }
}
