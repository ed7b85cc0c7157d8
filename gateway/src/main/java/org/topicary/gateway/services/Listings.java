package org.topicary.gateway.services;

import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.topicary.contracts.Listing;

/** Reads the lists that a service gives as a bare array, with their totals in headers. */
public final class Listings {
    private Listings() {}

    public static <T> Listing<T> of(RestResponse<List<T>> answer) {
        return Listing.of(answer.getEntity(), answer::getHeaderString);
    }
}
