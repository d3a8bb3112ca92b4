BEGIN TRANSACTION;
CREATE TABLE "cat" (
  "id" integer not null primary key autoincrement,
  "name" text not null,
  "age" integer,
  "weight" real,
  "breed" text,
  "location_id" integer,
  foreign key ("location_id") references "location" ("id") on delete set null
);
INSERT INTO "cat" VALUES(1,'Biscuit',3,4.2,'British Shorthair',1);
INSERT INTO "cat" VALUES(2,'Fig',0,1.1,NULL,1);
INSERT INTO "cat" VALUES(3,'Juniper',7,6.8,'Maine Coon',1);
INSERT INTO "cat" VALUES(4,'Miso',2,3.4,'Siamese',2);
INSERT INTO "cat" VALUES(5,'Pepper',NULL,3.9,NULL,2);
CREATE TABLE "comment" (
  "id" integer not null primary key autoincrement,
  "text" text not null,
  "post_id" integer not null,
  "author_id" integer not null,
  foreign key ("post_id") references "post" ("id") on delete cascade,
  foreign key ("author_id") references "user" ("id") on delete cascade
);
INSERT INTO "comment" VALUES(1,'Did you tie it on, or did it grip by itself?',1,2);
INSERT INTO "comment" VALUES(2,'Tied for a month, until the aerial roots took hold.',1,1);
INSERT INTO "comment" VALUES(3,'This saved my holiday.',2,4);
INSERT INTO "comment" VALUES(4,'Try perlite next.',3,1);
CREATE TABLE "credential" (
  "login" text not null,
  "password_hash" text not null,
  "user_id" integer not null,
  primary key ("login"),
  foreign key ("user_id") references "user" ("id") on delete cascade
);
INSERT INTO "credential" VALUES('admin','scrypt:16384:8:5:D4BHLs6B67QRkxaBU3pKbA:GDgxo_l_4vU8WAVUI7tRQy6giXSBA6G_nt1o2NB0aSY',5);
CREATE TABLE "like" (
  "id" integer not null primary key autoincrement,
  "user_id" integer not null,
  "topic_id" integer,
  "reply_id" integer,
  foreign key ("user_id") references "user" ("id") on delete cascade,
  foreign key ("topic_id") references "topic" ("id") on delete cascade,
  foreign key ("reply_id") references "reply" ("id") on delete cascade,
  constraint "one_of_post" check (case when "topic_id" is null then 0 else 1 end + case when "reply_id" is null then 0 else 1 end = 1)
);
INSERT INTO "like" VALUES(1,2,1,NULL);
INSERT INTO "like" VALUES(2,1,NULL,1);
INSERT INTO "like" VALUES(3,4,NULL,2);
CREATE TABLE "location" (
  "id" integer not null primary key autoincrement,
  "name" text not null
);
INSERT INTO "location" VALUES(1,'Harbour Street');
INSERT INTO "location" VALUES(2,'The Old Dairy');
CREATE TABLE "mosspole_migration" ("name" varchar(255) not null primary key, "timestamp" varchar(255) not null);
INSERT INTO "mosspole_migration" VALUES('0001_initial','2026-12-20T14:52:29.648Z');
CREATE TABLE "mosspole_migration_lock" ("id" varchar(255) not null primary key, "is_locked" integer default 0 not null);
INSERT INTO "mosspole_migration_lock" VALUES('migration_lock',0);
CREATE TABLE "pizza" (
  "id" integer not null primary key autoincrement,
  "pizza_name" text,
  "price" text,
  "ingredients" text
);
CREATE TABLE "post" (
  "id" integer not null primary key autoincrement,
  "title" text not null,
  "content" text not null,
  "published" integer not null,
  "published_date" text,
  "author_id" integer not null,
  foreign key ("author_id") references "user" ("id") on delete cascade
);
INSERT INTO "post" VALUES(1,'Why my pothos needed a pole','Left to trail, its leaves stayed small. Six months after it began to climb, they are as wide as my hand.',1,'2026-03-02T09:15:00.000000Z',1);
INSERT INTO "post" VALUES(2,'Keeping moss damp in winter','A bottle with a pinhole, upside down on top of the pole, lasts me four days.',1,'2026-04-18T17:40:00.000000Z',2);
INSERT INTO "post" VALUES(3,'Cuttings: water or soil?','I rooted ten of each. Water was quicker; soil lost fewer after potting.',1,'2026-06-07T07:05:00.000000Z',3);
INSERT INTO "post" VALUES(4,'Notes on grow lights','Still measuring.',0,NULL,1);
CREATE TABLE "reply" (
  "id" integer not null primary key autoincrement,
  "content" text not null,
  "user_id" integer not null,
  "topic_id" integer,
  "reply_id" integer,
  foreign key ("user_id") references "user" ("id") on delete cascade,
  foreign key ("topic_id") references "topic" ("id") on delete cascade,
  foreign key ("reply_id") references "reply" ("id") on delete cascade,
  constraint "one_of_post" check (case when "topic_id" is null then 0 else 1 end + case when "reply_id" is null then 0 else 1 end = 1)
);
INSERT INTO "reply" VALUES(1,'Sphagnum, as long as it never dries out.',3,1,NULL);
INSERT INTO "reply" VALUES(2,'Check that the new pot drains.',2,2,NULL);
INSERT INTO "reply" VALUES(3,'It did not. Thank you!',4,NULL,2);
CREATE TABLE "token" (
  "hash" text not null,
  "expires_at" text not null,
  "user_id" integer not null,
  primary key ("hash"),
  foreign key ("user_id") references "user" ("id") on delete cascade
);
CREATE TABLE "topic" (
  "id" integer not null primary key autoincrement,
  "title" text not null,
  "content" text not null,
  "user_id" integer not null,
  foreign key ("user_id") references "user" ("id") on delete cascade
);
INSERT INTO "topic" VALUES(1,'Coir or sphagnum?','Which do your plants root into faster?',1);
INSERT INTO "topic" VALUES(2,'Yellow leaves at the base','Two a week since repotting. Should I worry?',4);
CREATE TABLE "user" (
  "id" integer not null primary key autoincrement,
  "name" text not null,
  "username" text,
  "avatar_link" text,
  "privacy" text not null,
  "email" text,
  "age" integer,
  "address" text,
  "date_of_birth" text,
  "location" text,
  "lang_id" text,
  "role" text not null
);
INSERT INTO "user" VALUES(1,'Ada Fernleigh',NULL,NULL,'Public','ada@example.com',34,'12 Glasshouse Lane','1992-03-14','Bristol','en','member');
INSERT INTO "user" VALUES(2,'Émile Laurent',NULL,NULL,'Private','emile@example.com',41,NULL,NULL,'Lyon','fr','member');
INSERT INTO "user" VALUES(3,'Mei Tanaka',NULL,NULL,'Public','mei@example.com',27,NULL,NULL,'Kyoto','ja','member');
INSERT INTO "user" VALUES(4,'Tomás Rivera',NULL,NULL,'Private','tomas@example.com',NULL,NULL,NULL,'Valparaíso','es','member');
INSERT INTO "user" VALUES(5,'admin','admin',NULL,'Private',NULL,NULL,NULL,NULL,NULL,NULL,'admin');
CREATE UNIQUE INDEX "user__username__key" on "user" ("username");
CREATE UNIQUE INDEX "user__email__key" on "user" ("email");
CREATE INDEX "credential__user_id__idx" on "credential" ("user_id");
CREATE INDEX "token__user_id__idx" on "token" ("user_id");
CREATE INDEX "post__published_date__idx" on "post" ("published_date");
CREATE INDEX "post__author_id__id__idx" on "post" ("author_id", "id");
CREATE INDEX "comment__post_id__id__idx" on "comment" ("post_id", "id");
CREATE INDEX "comment__author_id__id__idx" on "comment" ("author_id", "id");
CREATE INDEX "topic__user_id__id__idx" on "topic" ("user_id", "id");
CREATE INDEX "reply__user_id__id__idx" on "reply" ("user_id", "id");
CREATE INDEX "reply__topic_id__id__idx" on "reply" ("topic_id", "id");
CREATE INDEX "reply__reply_id__id__idx" on "reply" ("reply_id", "id");
CREATE UNIQUE INDEX "like__user_id__topic_id__key" on "like" ("user_id", "topic_id");
CREATE UNIQUE INDEX "like__user_id__reply_id__key" on "like" ("user_id", "reply_id");
CREATE INDEX "like__topic_id__id__idx" on "like" ("topic_id", "id");
CREATE INDEX "like__reply_id__id__idx" on "like" ("reply_id", "id");
CREATE INDEX "cat__location_id__id__idx" on "cat" ("location_id", "id");
DELETE FROM "sqlite_sequence";
INSERT INTO "sqlite_sequence" VALUES('user',6);
INSERT INTO "sqlite_sequence" VALUES('post',4);
INSERT INTO "sqlite_sequence" VALUES('comment',4);
INSERT INTO "sqlite_sequence" VALUES('topic',2);
INSERT INTO "sqlite_sequence" VALUES('reply',3);
INSERT INTO "sqlite_sequence" VALUES('like',3);
INSERT INTO "sqlite_sequence" VALUES('location',2);
INSERT INTO "sqlite_sequence" VALUES('cat',5);
COMMIT;
