create table proposal (
    id           bigint generated always as identity primary key,
    scheme       text        not null,
    change       text        not null,
    key          text        not null, -- the same for changes that mean the same
    status       text        not null,
    amendment    text,
    accepted_key text,                 -- of the change as the draft took it
    approval     text,                 -- the id of the event whose answers count
    decided_by   text,
    decided_at   timestamptz,
    reason       text,
    outcome      text,
    created_at   timestamptz not null
);

create index proposal_by_key on proposal (scheme, key);
create index proposal_by_accepted_key on proposal (scheme, accepted_key);
create index proposal_by_status on proposal (scheme, status);

-- What a machine says for a proposal.
create table evidence (
    proposal_id bigint           not null references proposal on delete cascade,
    source      text             not null,
    text        text             not null,
    confidence  double precision not null,
    created_at  timestamptz      not null default now(),
    primary key (proposal_id, source)
);

-- All that is held about people is in this table, but for the name of the editor who decided a proposal.
create table contribution (
    id          uuid primary key,
    kind        text        not null,
    scheme      text        not null,
    author_id   text        not null,
    author_name text        not null,
    slot        text,                 -- what a person has at most one of: a rating of a subject, support for a proposal
    summary     text        not null,
    text        text,
    subject     text,
    topic_iri   text,
    parent_iri  text,
    verdict     text,
    proposal_id bigint references proposal on delete cascade,
    created_at  timestamptz not null,
    updated_at  timestamptz not null,
    unique (author_id, scheme, slot)
);

create index contribution_by_scheme on contribution (scheme, created_at);
create index contribution_by_topic on contribution using hash (topic_iri);
create index contribution_by_parent on contribution using hash (parent_iri);
create index contribution_by_proposal on contribution (proposal_id);

-- Who stands behind each proposal. A supporter's weight is the share of their decided proposals that were accepted,
-- by Laplace's rule, so a newcomer has a half. Joining a proposal after its decision earns nothing.
create view support as
with supporter as (
    select proposal_id, author_id as id, 'PERSON' as source, author_name as name, text, 1.0 as confidence, created_at
    from contribution where kind = 'SUGGESTION'
    union all
    select proposal_id, source, source, lower(source), text, confidence, created_at from evidence
), record as (
    select s.id, count(*) filter (where p.status <> 'REJECTED') as accepted, count(*) as decided
    from supporter s join proposal p on p.id = s.proposal_id
    where p.status not in ('OPEN', 'CONFLICT') and s.created_at <= p.decided_at
    group by s.id
)
select s.proposal_id, s.source, s.name, s.text, s.created_at,
       s.confidence * (coalesce(r.accepted, 0) + 1) / (coalesce(r.decided, 0) + 2) as weight
from supporter s left join record r on r.id = s.id;
