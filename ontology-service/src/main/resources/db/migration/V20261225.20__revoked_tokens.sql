-- The tokens of portal sessions that were signed out, until they would have expired.
create table revoked_token (
    fingerprint text primary key,
    expires_at  timestamptz not null
);
