CREATE TABLE `cat` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(100) NOT NULL,
  `age` int(11) DEFAULT NULL,
  `weight` double DEFAULT NULL,
  `breed` varchar(100) DEFAULT NULL,
  `location_id` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `cat__location_id__id__idx` (`location_id`,`id`),
  CONSTRAINT `cat_ibfk_1` FOREIGN KEY (`location_id`) REFERENCES `location` (`id`) ON DELETE SET NULL
) ENGINE=InnoDB AUTO_INCREMENT=6 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `cat` VALUES
(1,'Biscuit',3,4.2,'British Shorthair',1),
(2,'Fig',0,1.1,NULL,1),
(3,'Juniper',7,6.8,'Maine Coon',1),
(4,'Miso',2,3.4,'Siamese',2),
(5,'Pepper',NULL,3.9,NULL,2);
CREATE TABLE `comment` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `text` longtext NOT NULL,
  `post_id` int(11) NOT NULL,
  `author_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `comment__post_id__id__idx` (`post_id`,`id`),
  KEY `comment__author_id__id__idx` (`author_id`,`id`),
  CONSTRAINT `comment_ibfk_1` FOREIGN KEY (`post_id`) REFERENCES `post` (`id`) ON DELETE CASCADE,
  CONSTRAINT `comment_ibfk_2` FOREIGN KEY (`author_id`) REFERENCES `user` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `comment` VALUES
(1,'Did you tie it on, or did it grip by itself?',1,2),
(2,'Tied for a month, until the aerial roots took hold.',1,1),
(3,'This saved my holiday.',2,4),
(4,'Try perlite next.',3,1);
CREATE TABLE `credential` (
  `login` varchar(255) NOT NULL,
  `password_hash` longtext NOT NULL,
  `user_id` int(11) NOT NULL,
  PRIMARY KEY (`login`),
  KEY `credential__user_id__idx` (`user_id`),
  CONSTRAINT `credential_ibfk_1` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `credential` VALUES
('admin','scrypt:16384:8:5:QLS1mRkVPCkWTeAbNoS6PA:EJ2skivVXYdtwaFsaNz33vefTkOVE8kJsXOgb3rAECE',5);
CREATE TABLE `like` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `user_id` int(11) NOT NULL,
  `topic_id` int(11) DEFAULT NULL,
  `reply_id` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `like__user_id__topic_id__key` (`user_id`,`topic_id`),
  UNIQUE KEY `like__user_id__reply_id__key` (`user_id`,`reply_id`),
  KEY `like__topic_id__id__idx` (`topic_id`,`id`),
  KEY `like__reply_id__id__idx` (`reply_id`,`id`),
  CONSTRAINT `like_ibfk_1` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`) ON DELETE CASCADE,
  CONSTRAINT `like_ibfk_2` FOREIGN KEY (`topic_id`) REFERENCES `topic` (`id`) ON DELETE CASCADE,
  CONSTRAINT `like_ibfk_3` FOREIGN KEY (`reply_id`) REFERENCES `reply` (`id`) ON DELETE CASCADE,
  CONSTRAINT `one_of_post` CHECK (case when `topic_id` is null then 0 else 1 end + case when `reply_id` is null then 0 else 1 end = 1)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `like` VALUES
(1,2,1,NULL),
(2,1,NULL,1),
(3,4,NULL,2);
CREATE TABLE `location` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(100) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `location` VALUES
(1,'Harbour Street'),
(2,'The Old Dairy');
CREATE TABLE `mosspole_migration` (
  `name` varchar(255) NOT NULL,
  `timestamp` varchar(255) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `mosspole_migration` VALUES
('0001_initial','2026-12-20T14:52:47.682Z');
CREATE TABLE `mosspole_migration_lock` (
  `id` varchar(255) NOT NULL,
  `is_locked` int(11) NOT NULL DEFAULT 0,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `mosspole_migration_lock` VALUES
('migration_lock',0);
CREATE TABLE `mosspole_migration_progress` (
  `name` varchar(255) NOT NULL,
  `done` int(11) NOT NULL,
  `running` int(11) NOT NULL,
  `fingerprint` char(64) NOT NULL,
  PRIMARY KEY (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
INSERT INTO `mosspole_migration_progress` VALUES
('0001_initial',11,0,'8458067faaf5016a8175cb5161b43818f635917e3489b2d87ab895d346c2deac');
CREATE TABLE `pizza` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `pizza_name` varchar(200) DEFAULT NULL,
  `price` varchar(50) DEFAULT NULL,
  `ingredients` longtext DEFAULT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `pizza` VALUES
(1,'Margherita','10$','[\"tomato\",\"mozzarella\",\"basil\"]'),
(2,'Marinara','9$','[\"tomato\",\"garlic\",\"oregano\"]'),
(3,'Funghi','12$','[\"tomato\",\"mozzarella\",\"mushrooms\"]');
CREATE TABLE `post` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `title` varchar(200) NOT NULL,
  `content` longtext NOT NULL,
  `published` tinyint(1) NOT NULL,
  `published_date` datetime(6) DEFAULT NULL,
  `author_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `post__published_date__idx` (`published_date`),
  KEY `post__author_id__id__idx` (`author_id`,`id`),
  CONSTRAINT `post_ibfk_1` FOREIGN KEY (`author_id`) REFERENCES `user` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=5 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `post` VALUES
(1,'Why my pothos needed a pole','Left to trail, its leaves stayed small. Six months after it began to climb, they are as wide as my hand.',1,'2026-03-02 09:15:00.000000',1),
(2,'Keeping moss damp in winter','A bottle with a pinhole, upside down on top of the pole, lasts me four days.',1,'2026-04-18 17:40:00.000000',2),
(3,'Cuttings: water or soil?','I rooted ten of each. Water was quicker; soil lost fewer after potting.',1,'2026-06-07 07:05:00.000000',3),
(4,'Notes on grow lights','Still measuring.',0,NULL,1);
CREATE TABLE `reply` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `content` longtext NOT NULL,
  `user_id` int(11) NOT NULL,
  `topic_id` int(11) DEFAULT NULL,
  `reply_id` int(11) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `reply__user_id__id__idx` (`user_id`,`id`),
  KEY `reply__topic_id__id__idx` (`topic_id`,`id`),
  KEY `reply__reply_id__id__idx` (`reply_id`,`id`),
  CONSTRAINT `reply_ibfk_1` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`) ON DELETE CASCADE,
  CONSTRAINT `reply_ibfk_2` FOREIGN KEY (`topic_id`) REFERENCES `topic` (`id`) ON DELETE CASCADE,
  CONSTRAINT `reply_ibfk_3` FOREIGN KEY (`reply_id`) REFERENCES `reply` (`id`) ON DELETE CASCADE,
  CONSTRAINT `one_of_post` CHECK (case when `topic_id` is null then 0 else 1 end + case when `reply_id` is null then 0 else 1 end = 1)
) ENGINE=InnoDB AUTO_INCREMENT=4 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `reply` VALUES
(1,'Sphagnum, as long as it never dries out.',3,1,NULL),
(2,'Check that the new pot drains.',2,2,NULL),
(3,'It did not. Thank you!',4,NULL,2);
CREATE TABLE `token` (
  `hash` varchar(43) NOT NULL,
  `expires_at` datetime(6) NOT NULL,
  `user_id` int(11) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `token__user_id__idx` (`user_id`),
  CONSTRAINT `token_ibfk_1` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
CREATE TABLE `topic` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `title` varchar(200) NOT NULL,
  `content` longtext NOT NULL,
  `user_id` int(11) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `topic__user_id__id__idx` (`user_id`,`id`),
  CONSTRAINT `topic_ibfk_1` FOREIGN KEY (`user_id`) REFERENCES `user` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `topic` VALUES
(1,'Coir or sphagnum?','Which do your plants root into faster?',1),
(2,'Yellow leaves at the base','Two a week since repotting. Should I worry?',4);
CREATE TABLE `user` (
  `id` int(11) NOT NULL AUTO_INCREMENT,
  `name` varchar(100) NOT NULL,
  `username` varchar(64) DEFAULT NULL,
  `avatar_link` longtext DEFAULT NULL,
  `privacy` varchar(64) NOT NULL,
  `email` varchar(254) DEFAULT NULL,
  `age` int(11) DEFAULT NULL,
  `address` longtext DEFAULT NULL,
  `date_of_birth` date DEFAULT NULL,
  `location` varchar(200) DEFAULT NULL,
  `lang_id` varchar(35) DEFAULT NULL,
  `role` varchar(64) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `user__username__key` (`username`),
  UNIQUE KEY `user__email__key` (`email`)
) ENGINE=InnoDB AUTO_INCREMENT=7 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin ROW_FORMAT=DYNAMIC;
INSERT INTO `user` VALUES
(1,'Ada Fernleigh',NULL,NULL,'Public','ada@example.com',34,'12 Glasshouse Lane','1992-03-14','Bristol','en','member'),
(2,'Émile Laurent',NULL,NULL,'Private','emile@example.com',41,NULL,NULL,'Lyon','fr','member'),
(3,'Mei Tanaka',NULL,NULL,'Public','mei@example.com',27,NULL,NULL,'Kyoto','ja','member'),
(4,'Tomás Rivera',NULL,NULL,'Private','tomas@example.com',NULL,NULL,NULL,'Valparaíso','es','member'),
(5,'admin','admin',NULL,'Private',NULL,NULL,NULL,NULL,NULL,NULL,'admin');
