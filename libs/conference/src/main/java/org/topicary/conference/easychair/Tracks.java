package org.topicary.conference.easychair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.topicary.conference.programme.Programme;
import org.topicary.conference.programme.ProgrammeBuilder;
import org.topicary.conference.programme.TextSanitiser;
import org.topicary.contracts.conference.EventKind;

/** The tracks, which rows refer to by number or by name. */
final class Tracks {
    private final ProgrammeBuilder assembly;
    private final Map<String, String> keys = new HashMap<>();

    Tracks(List<ExportRow> lines, ProgrammeBuilder assembly) {
        this.assembly = assembly;
        for (ExportRow line : lines) {
            String key = add(
                    line.key(line.key(ExportColumn.ID).isEmpty() ? ExportColumn.NAME : ExportColumn.ID),
                    line.get(line.get(ExportColumn.LONG_NAME).isEmpty() ? ExportColumn.NAME : ExportColumn.LONG_NAME));
            keys.putIfAbsent(line.key(ExportColumn.NAME), key);
            keys.putIfAbsent(line.key(ExportColumn.LONG_NAME), key);
        }
    }

    /** The key of the row's track, which is made if no table lists it. Without one it is that of the conference. */
    String of(ExportRow line) {
        String number = line.key(ExportColumn.TRACK);
        String name = line.key(ExportColumn.TRACK_NAME);
        String reference = number.isEmpty() ? name : number;
        if (reference.isEmpty()) {
            return Programme.WHOLE;
        }
        String known = keys.get(reference);
        return known != null
                ? known
                : add(reference, line.get(name.isEmpty() ? ExportColumn.TRACK : ExportColumn.TRACK_NAME));
    }

    private String add(String reference, String name) {
        String key = "track-" + reference;
        String title = TextSanitiser.line(name);
        assembly.add(Programme.Event.of(key, EventKind.TRACK, title.matches("\\d*") ? "Track " + reference : title));
        keys.put(reference, key);
        return key;
    }
}
