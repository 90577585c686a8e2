-- WizardKit's tables, for PostgreSQL and H2.

create table if not exists wizard_drafts (
  tenant     varchar(80)  not null,
  wizard     varchar(80)  not null,
  id         varchar(80)  not null,
  revision   bigint       not null,
  owner      varchar(255) not null,
  state      varchar(16)  not null,
  updated_at timestamp(3) with time zone not null,
  expires_at timestamp(3) with time zone not null,
  due_at     timestamp(3) with time zone,
  document   varchar      not null,
  primary key (tenant, wizard, id)
);

create index if not exists wizard_drafts_owner on wizard_drafts (owner, tenant, wizard, id);

create index if not exists wizard_drafts_expiry on wizard_drafts (expires_at);

create index if not exists wizard_drafts_due on wizard_drafts (due_at);

-- The count of pieces is null until the whole file has arrived.
create table if not exists wizard_files (
  tenant     varchar(80) not null,
  wizard     varchar(80) not null,
  draft_id   varchar(80) not null,
  id         varchar(80) not null,
  written_at timestamp(3) with time zone not null,
  pieces     integer,
  primary key (tenant, wizard, draft_id, id)
);

create table if not exists wizard_file_pieces (
  tenant   varchar(80) not null,
  wizard   varchar(80) not null,
  draft_id varchar(80) not null,
  id       varchar(80) not null,
  piece    integer     not null,
  content  bytea       not null,
  primary key (tenant, wizard, draft_id, id, piece),
  foreign key (tenant, wizard, draft_id, id)
    references wizard_files (tenant, wizard, draft_id, id) on delete cascade
);
