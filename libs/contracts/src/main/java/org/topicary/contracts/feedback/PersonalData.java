package org.topicary.contracts.feedback;

import java.util.List;
import org.topicary.contracts.user.Person;

/** All that feedback-service holds about one person. */
public record PersonalData(Person person, List<Contribution> contributions) {}
