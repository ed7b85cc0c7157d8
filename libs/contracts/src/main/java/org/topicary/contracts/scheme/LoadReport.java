package org.topicary.contracts.scheme;

import java.util.List;

/**
 * The result of the job that loads a scheme file.
 *
 * @param read what each file was read as, and what was found
 * @param notes what was assumed or passed over on the way
 * @param conflicts the local changes that the file left no place for
 * @param unchanged whether the file changed nothing, so that the release is the one that was current already
 */
public record LoadReport(
        Release release,
        List<String> read,
        List<String> notes,
        List<ReleaseNotes.NotedChange> conflicts,
        boolean unchanged) {}
