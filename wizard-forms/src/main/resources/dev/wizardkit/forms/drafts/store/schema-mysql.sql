-- WizardKit's tables, for MariaDB and MySQL.
-- Text is kept as UTF-8 bytes, which no collation or character set compares loosely or alters.
-- Times are milliseconds since 1970, which no time zone shifts.

create table if not exists wizard_drafts (
  tenant     varbinary(80)  not null,
  wizard     varbinary(80)  not null,
  id         varbinary(80)  not null,
  revision   bigint         not null,
  owner      varbinary(255) not null,
  state      varbinary(16)  not null,
  updated_at bigint         not null,
  expires_at bigint         not null,
  due_at     bigint,
  document   longblob       not null,
  primary key (tenant, wizard, id),
  index wizard_drafts_owner (owner, tenant, wizard, id),
  index wizard_drafts_expiry (expires_at),
  index wizard_drafts_due (due_at)
) engine = InnoDB;

-- The count of pieces is null until the whole file has arrived.
create table if not exists wizard_files (
  tenant     varbinary(80) not null,
  wizard     varbinary(80) not null,
  draft_id   varbinary(80) not null,
  id         varbinary(80) not null,
  written_at bigint        not null,
  pieces     integer,
  primary key (tenant, wizard, draft_id, id)
) engine = InnoDB;

create table if not exists wizard_file_pieces (
  tenant   varbinary(80) not null,
  wizard   varbinary(80) not null,
  draft_id varbinary(80) not null,
  id       varbinary(80) not null,
  piece    integer       not null,
  content  mediumblob    not null,
  primary key (tenant, wizard, draft_id, id, piece),
  foreign key (tenant, wizard, draft_id, id)
    references wizard_files (tenant, wizard, draft_id, id) on delete cascade
) engine = InnoDB;
