package org.topicary.conference.easychair;

import java.util.Arrays;
import org.topicary.formats.table.Header;

/** What a column means, with the names that it goes by, the best first. Case, spaces and punctuation do not count, so "#" is an empty name. */
enum ExportColumn {
    ID(
            "#",
            "id",
            "no",
            "nr",
            "number",
            "submission #",
            "submission id",
            "submission number",
            "paper #",
            "paper id",
            "session id",
            "track #",
            "track id"),
    SUBMISSION(
            "submission #",
            "submission id",
            "submission number",
            "submission no",
            "paper #",
            "paper id",
            "paper number"),
    TITLE("title", "paper title", "submission title", "session title", "talk title"),
    AUTHORS("authors", "author names", "author(s)", "author list"),
    ABSTRACT("abstract", "summary"),
    KEYWORDS("keywords", "keyword", "key phrases", "author keywords"),
    DECISION("decision", "final decision", "status", "outcome", "verdict", "result", "acceptance status", "accepted?"),
    DELETED("deleted?", "is deleted", "withdrawn?"),
    SUBMITTED("submitted", "submitted at", "submitted on", "submission date", "date submitted", "date"),
    TIME("time"),
    DOI("doi"),
    URL("url", "link", "pdf", "paper url"),
    TRACK("track #", "track id", "track number"),
    TRACK_NAME("track name"),
    NAME("name", "short name", "track name", "acronym"),
    LONG_NAME("long name", "full name"),
    GIVEN_NAME("first name", "given name", "given names", "first names", "forename", "first"),
    FAMILY_NAME("last name", "family name", "surname", "last"),
    FULL_NAME("name", "full name", "author name", "author", "speaker"),
    PERSON("person #", "person id", "person number", "author id"),
    POSITION("position", "order", "author order", "author position"),
    EMAIL("email", "email address", "mail"),
    ORGANISATION("affiliation", "organization", "organisation", "institution", "affiliations"),
    HOMEPAGE("web page", "web site", "homepage", "url"),
    ORCID("orcid", "orcid id"),
    ROLE("role", "roles", "function"),
    DATE("date", "day"),
    START("start", "start time", "starts", "begin", "from"),
    END("end", "end time", "ends", "until", "to"),
    DESCRIPTION("description", "abstract"),
    TYPE("type", "kind", "session type"),
    LOCATION("location", "room", "place"),
    SESSION("session id", "session #", "session number"),
    /** Marks the tables of the review process, which may name people and submissions too. */
    REVIEW(
            "scores",
            "score",
            "total score",
            "review",
            "review text",
            "bid",
            "confidence",
            "overall evaluation",
            "member #",
            "member name",
            "reviewer",
            "comment");

    @SuppressWarnings("ImmutableEnumChecker")
    private final String[] names;

    ExportColumn(String... names) {
        this.names = names;
    }

    /** Its place, or -1. A column without a name is the row number of a program that saved the table. */
    int in(Header header) {
        int hash = header.names().indexOf("#");
        if (this == ID) {
            return hash >= 0 ? hash : header.column(Arrays.copyOfRange(names, 1, names.length));
        }
        return header.column(names);
    }
}
