package org.topicary.contracts;

import java.util.List;

/** The roles that a token's {@code groups} claim may hold. An admin has all the others. */
public final class Roles {
    public static final String CONTRIBUTOR = "contributor";
    public static final String PUBLISHER = "publisher";
    public static final String EDITOR = "editor";
    public static final String ADMIN = "admin";
    public static final List<String> ALL = List.of(CONTRIBUTOR, PUBLISHER, EDITOR, ADMIN);

    private Roles() {}
}
