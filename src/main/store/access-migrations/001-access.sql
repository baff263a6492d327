-- `key` is the name as it is compared: in lower case.
CREATE TABLE accounts (
  key TEXT PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;

CREATE TABLE sessions (
  sha256 TEXT PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;

CREATE TABLE secrets (
  name TEXT PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;

CREATE TABLE revoked_keys (
  sha256 TEXT PRIMARY KEY
) STRICT;

-- Changes to accounts that a console has yet to write into its log.
CREATE TABLE unlogged (
  id INTEGER PRIMARY KEY,
  record TEXT NOT NULL
) STRICT;
