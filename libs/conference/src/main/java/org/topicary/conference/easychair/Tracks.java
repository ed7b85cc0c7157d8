package org.topicary.conference.easychair;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.topicary.contracts.conference.EventKind;
import org.topicary.conference.programme.Assembly;
import org.topicary.conference.programme.Clean;
import org.topicary.conference.programme.Programme;

/** The tracks, which rows refer to by number or by name. */
final class Tracks {
    private final Assembly assembly;
    private final Map<String, String> keys = new HashMap<>();

    Tracks(List<Line> lines, Assembly assembly) {
        this.assembly = assembly;
        for (Line line : lines) {
            String key = add(
                    line.key(line.key(Column.ID).isEmpty() ? Column.NAME : Column.ID),
                    line.get(line.get(Column.LONG_NAME).isEmpty() ? Column.NAME : Column.LONG_NAME));
            keys.putIfAbsent(line.key(Column.NAME), key);
            keys.putIfAbsent(line.key(Column.LONG_NAME), key);
        }
    }

    /** The key of the row's track, which is made if no table lists it. Without one it is that of the conference. */
    String of(Line line) {
        String number = line.key(Column.TRACK);
        String name = line.key(Column.TRACK_NAME);
        String reference = number.isEmpty() ? name : number;
        if (reference.isEmpty()) {
            return Programme.WHOLE;
        }
        String known = keys.get(reference);
        return known != null ? known : add(reference, line.get(name.isEmpty() ? Column.TRACK : Column.TRACK_NAME));
    }

    private String add(String reference, String name) {
        String key = "track-" + reference;
        String title = Clean.line(name);
        assembly.add(Programme.Event.of(key, EventKind.TRACK, title.matches("\\d*") ? "Track " + reference : title));
        keys.put(reference, key);
        return key;
    }
}
