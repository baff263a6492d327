-- `at` is when a step set off or, until it has, when it was planned to.
CREATE TABLE steps (
  number INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  site INTEGER NOT NULL REFERENCES sites,
  at INTEGER NOT NULL,
  is_open INTEGER NOT NULL,
  record TEXT NOT NULL
) STRICT;
CREATE INDEX open_steps ON steps (site) WHERE is_open;
CREATE INDEX steps_by_time ON steps (site, at);

-- What the task API streams. AUTOINCREMENT, so that a reader's last id never comes to mean another event.
CREATE TABLE events (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  site INTEGER NOT NULL REFERENCES sites,
  record TEXT NOT NULL
) STRICT;

ALTER TABLE api_keys ADD COLUMN read_only INTEGER NOT NULL DEFAULT 0;
