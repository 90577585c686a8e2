create table project (code varchar primary key);
create table expense (
  completion_key varchar primary key, owner varchar, project varchar, amount decimal(12, 2), receipt blob);
create table feedback (completion_key varchar primary key, topic varchar, remark varchar, screenshot varchar);

insert into project values ('APOLLO');
