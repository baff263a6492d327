-- Columns named `record` hold JSON in the shapes of src/shared/records.ts. Times are milliseconds since 1970.

CREATE TABLE preferences (
  key TEXT PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE sites (
  id INTEGER PRIMARY KEY,
  simulated INTEGER NOT NULL,
  -- The digest of the scenario that the site came from, so that serving the same file again finds it.
  source TEXT UNIQUE,
  record TEXT NOT NULL
) STRICT;

-- Layouts and floor plans are large and rarely change, so versions share them.
CREATE TABLE blobs (
  digest TEXT PRIMARY KEY,
  gzip BLOB NOT NULL
) STRICT;

CREATE TABLE configs (
  site INTEGER NOT NULL REFERENCES sites,
  version INTEGER NOT NULL,
  saved_at INTEGER NOT NULL,
  operator TEXT NOT NULL,
  changes TEXT NOT NULL,
  name TEXT NOT NULL,
  layout TEXT NOT NULL REFERENCES blobs,
  routes TEXT REFERENCES blobs,
  floor_plan TEXT REFERENCES blobs,
  settings TEXT NOT NULL,
  operations TEXT NOT NULL,
  PRIMARY KEY (site, version)
) STRICT;

CREATE TABLE robots (
  site INTEGER NOT NULL REFERENCES sites,
  id TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (site, id)
) STRICT;

CREATE TABLE tasks (
  number INTEGER PRIMARY KEY,
  site INTEGER NOT NULL REFERENCES sites,
  id TEXT NOT NULL,
  state TEXT NOT NULL,
  record TEXT NOT NULL,
  UNIQUE (site, id)
) STRICT;
CREATE INDEX tasks_by_state ON tasks (site, state);

CREATE TABLE orders (
  number INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  site INTEGER NOT NULL REFERENCES sites,
  robot TEXT NOT NULL,
  started_at INTEGER NOT NULL,
  ended_at INTEGER,
  record TEXT NOT NULL
) STRICT;
CREATE UNIQUE INDEX one_open_order_per_robot ON orders (site, robot) WHERE ended_at IS NULL;
CREATE INDEX orders_by_robot ON orders (site, robot, ended_at);

CREATE TABLE alarms (
  site INTEGER NOT NULL REFERENCES sites,
  key TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (site, key)
) STRICT;

-- AUTOINCREMENT, so that the number of an expired snapshot never comes to mean another.
CREATE TABLE snapshots (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  site INTEGER NOT NULL REFERENCES sites,
  at INTEGER NOT NULL,
  config_version INTEGER NOT NULL,
  gzip BLOB NOT NULL
) STRICT;
CREATE INDEX snapshots_by_time ON snapshots (site, at);

CREATE TABLE samples (
  site INTEGER NOT NULL REFERENCES sites,
  at INTEGER NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (site, at)
) STRICT, WITHOUT ROWID;

CREATE TABLE log (
  id INTEGER PRIMARY KEY,
  site INTEGER NOT NULL REFERENCES sites,
  at INTEGER NOT NULL,
  event TEXT NOT NULL,
  robot TEXT,
  action TEXT,
  target TEXT,
  reason TEXT,
  distance REAL,
  decision TEXT,
  approval TEXT,
  operator TEXT NOT NULL,
  outcome TEXT,
  detail TEXT,
  snapshot INTEGER
) STRICT;
CREATE INDEX log_by_time ON log (site, at);

CREATE TRIGGER log_is_never_rewritten BEFORE UPDATE ON log
BEGIN
  SELECT RAISE(ABORT, 'Log rows are never rewritten');
END;

CREATE TRIGGER log_is_never_shortened BEFORE DELETE ON log
BEGIN
  SELECT RAISE(ABORT, 'Log rows are never deleted');
END;
