-- As JSON, the approvals of proposals that asked for what this change had done already. They share its fate.
alter table draft_change add column later_approvals text;
