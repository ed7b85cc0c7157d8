package org.topicary.contracts.user;

/** The OpenID Connect provider whose access tokens are taken, and how a client asks it for one. */
public record SignIn(String issuer, String clientId, String scopes) {}
