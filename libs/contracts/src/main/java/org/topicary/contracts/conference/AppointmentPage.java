package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;
import org.topicary.contracts.query.Paged;

/** By conference in the order of time, then by role and name. */
public record AppointmentPage(
        List<Appointment> appointments,
        int totalCount,
        @Nullable String next) implements Paged<Appointment> {
    @Override
    public List<Appointment> items() {
        return appointments;
    }
}
