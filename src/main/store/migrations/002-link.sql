-- Columns named `record` hold JSON in the shapes of src/main/store/link-store.ts.

-- Not part of a configuration version, so that no export, copy or history carries the password.
CREATE TABLE links (
  site INTEGER PRIMARY KEY REFERENCES sites,
  record TEXT NOT NULL
) STRICT;

-- The last order that went to each robot's vehicle, written before it was published.
CREATE TABLE sent_orders (
  site INTEGER NOT NULL REFERENCES sites,
  robot TEXT NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (site, robot)
) STRICT;

-- AUTOINCREMENT, so that a second click on "Revoke" cannot hit a newer key.
CREATE TABLE api_keys (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  site INTEGER NOT NULL REFERENCES sites,
  name TEXT NOT NULL,
  sha256 TEXT NOT NULL UNIQUE,
  created_at INTEGER NOT NULL,
  created_by TEXT NOT NULL,
  UNIQUE (site, name)
) STRICT;
