package org.topicary.contracts.conference;

import io.smallrye.graphql.api.Nullable;
import java.util.List;

/** By conference in the order of time, then by role and name. */
public record AppointmentPage(
        List<Appointment> appointments,
        int totalCount,
        @Nullable String next) {}
