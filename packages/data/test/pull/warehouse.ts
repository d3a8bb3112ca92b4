import type { Engine } from '../support/services.js';

/** An awkward database that Mosspole did not make. Names are in double quotes on every engine. */
export function warehouse(engine: Engine) {
  const pick = (sqlite: string, postgres: string, mysql: string) =>
    ({ sqlite, postgres, mysql })[engine];
  const counter = pick(
    'integer primary key',
    'serial primary key',
    'int unsigned auto_increment primary key',
  );
  const link = pick('integer', 'integer', 'int unsigned');
  return [
    ...(engine === 'postgres'
      ? [`create type stage as enum ('new', 'in progress', 'it''s done')`]
      : []),
    `create table "Staff Members" (
      "ID" ${counter},
      "Full Name" varchar(40) not null unique, -- as on the badge, (mostly
      "ReportsTo" ${link},
      "2fa?" boolean not null default false,
      "Größe" smallint,
      "or" varchar(10) default 'a''b',
      photo ${pick('blob', 'bytea', 'blob')},
      foreign key ("ReportsTo") references "Staff Members" ("ID") on delete set null)`,
    `create table countries (code char(2) primary key, name varchar(40) not null)`,
    `create table orders (
      id ${counter},
      seller_id ${link} not null,
      packer_id ${link},
      country_code char(2),
      stage ${pick(`text check (stage in ('new', 'in progress', 'it''s done'))`, 'stage', `enum('new', 'in progress', 'it''s done')`)} not null default 'new',
      size varchar(5) check (size in ('S', 'L')),
      placed_at ${pick('datetime', 'timestamptz', 'timestamp')} not null default current_timestamp,
      packed_at ${pick('datetime', 'timestamp', 'datetime(6)')},
      due date,
      extra json,
      foreign key (seller_id) references "Staff Members" ("ID"),
      foreign key (packer_id) references "Staff Members" ("ID"),
      foreign key (country_code) references countries (code))`,
    `create table order_lines (
      order_id ${link} not null,
      line integer not null,
      price decimal(8, 2) not null default 1.5,
      amount integer not null default -1 check (amount <> 0),
      total decimal(10, 2) generated always as (price * amount) stored,
      primary key (order_id, line),
      foreign key (order_id) references orders (id) on delete cascade)`,
    `create table refunds (
      id ${counter},
      order_id ${link},
      line integer,
      receipt ${pick('blob', 'bytea', 'blob')} not null,
      foreign key (order_id, line) references order_lines (order_id, line))`,
    `create table tags (id ${counter}, label varchar(20) not null)`,
    `create table orders_tags (
      order_id ${link} not null,
      tag_id ${link} not null,
      primary key (order_id, tag_id),
      foreign key (order_id) references orders (id),
      foreign key (tag_id) references tags (id))`,
    `create table audit (note varchar(20))`,
    `create view order_sizes as select order_id, count(*) as line_count from order_lines group by order_id`,
    `insert into "Staff Members" ("Full Name", "ReportsTo") values ('Ada', null), ('Bo', 1)`,
    `insert into countries values ('NZ', 'New Zealand')`,
    `insert into orders (seller_id, packer_id, country_code, stage, placed_at, packed_at, due, extra) values
      (1, 2, 'NZ', 'in progress', '${pick('2026-01-02T05:04:05+02:00', '2026-01-02 05:04:05+02', '2026-01-02 03:04:05')}',
        '2026-01-03 10:00:00.000001', '2026-02-28', '{"gift":true}'),
      (2, null, null, 'new', '2026-01-05 00:00:00', null, null, null)`,
    `insert into order_lines (order_id, line, price, amount) values (1, 1, 0.10, 3), (1, 2, 19.99, 1), (2, 1, 5, 2)`,
    `insert into tags (label) values ('rush'), ('gift')`,
    `insert into orders_tags values (1, 1), (1, 2)`,
    `insert into audit values ('same'), ('same')`,
  ];
}
