/**
 * MIGRATIONS[n] takes a project from format version n to n + 1. Released entries never change. A project
 * that cannot be written is read as it stands, so viewing and exporting must not need what they add.
 */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE sources (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    read_options TEXT NOT NULL,
    info TEXT NOT NULL,
    file_header BLOB,
    UNIQUE (fingerprint, read_options)
  ) STRICT;

  CREATE TABLE truths (
    source INTEGER NOT NULL REFERENCES sources ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    truth BLOB NOT NULL,
    PRIMARY KEY (source, trace)
  ) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    source INTEGER NOT NULL REFERENCES sources,
    name TEXT NOT NULL,
    notes TEXT NOT NULL DEFAULT '',
    deleted INTEGER NOT NULL DEFAULT 0,
    status TEXT NOT NULL CHECK (status IN
      ('queued', 'running', 'done', 'paused', 'cancelled', 'interrupted', 'failed')),
    owner TEXT,
    created TEXT NOT NULL,
    release TEXT NOT NULL,
    settings TEXT NOT NULL,
    seconds REAL,
    error TEXT,
    summary TEXT,
    wavelet BLOB
  ) STRICT;

  CREATE TABLE windows (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    length INTEGER NOT NULL,
    t0 REAL NOT NULL,
    dt REAL NOT NULL,
    cdp REAL,
    inline REAL,
    crossline REAL,
    x REAL,
    y REAL,
    name TEXT,
    header BLOB,
    samples BLOB NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE INDEX windows_by_line ON windows (run, inline, crossline, trace);

  CREATE TABLE outcomes (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    summary TEXT NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE TABLE estimates (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    name TEXT NOT NULL,
    samples BLOB NOT NULL,
    PRIMARY KEY (run, trace, name)
  ) STRICT;

  CREATE TABLE jobs (
    run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    job BLOB NOT NULL
  ) STRICT;

  CREATE TABLE plans (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    plan BLOB NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE TABLE checkpoints (
    run INTEGER NOT NULL,
    trace INTEGER NOT NULL,
    checkpoint BLOB NOT NULL,
    PRIMARY KEY (run, trace),
    FOREIGN KEY (run, trace) REFERENCES plans ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE chunks (
    run INTEGER NOT NULL,
    trace INTEGER NOT NULL,
    chain INTEGER NOT NULL,
    first_iteration INTEGER NOT NULL,
    draws BLOB NOT NULL,
    PRIMARY KEY (run, trace, chain, first_iteration),
    FOREIGN KEY (run, trace) REFERENCES plans ON DELETE CASCADE
  ) STRICT;
  `,
  // From here on, records carry their version, and `runs.deleted` takes the values of visibility.ts.
  // A source is no longer unique by its fingerprint, which only samples a large file.
  `
  CREATE TEMP TABLE old_sources AS SELECT * FROM sources;
  DROP TABLE sources;
  CREATE TABLE sources (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    read_options TEXT NOT NULL,
    info TEXT NOT NULL,
    file_header BLOB
  ) STRICT;
  INSERT INTO sources SELECT * FROM old_sources;
  DROP TABLE old_sources;

  CREATE TABLE origins (
    run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    source_path TEXT NOT NULL,
    side_files TEXT NOT NULL DEFAULT '[]'
  ) STRICT;
  INSERT INTO origins (run, source_path)
    SELECT runs.id, path FROM runs JOIN sources ON sources.id = source;

  CREATE TABLE lengthenings (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    run INTEGER NOT NULL UNIQUE REFERENCES runs ON DELETE CASCADE,
    iterations INTEGER NOT NULL
  ) STRICT;

  CREATE TABLE chain_states (
    run INTEGER NOT NULL,
    trace INTEGER NOT NULL,
    chain INTEGER NOT NULL,
    state BLOB NOT NULL,
    PRIMARY KEY (run, trace, chain),
    FOREIGN KEY (run, trace) REFERENCES plans ON DELETE CASCADE
  ) STRICT;

  CREATE TABLE neighbours (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    traces TEXT NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE TABLE margins (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    t0 REAL NOT NULL,
    dt REAL NOT NULL,
    samples BLOB NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE TABLE backgrounds (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    background BLOB NOT NULL,
    PRIMARY KEY (run, trace)
  ) STRICT;

  CREATE TABLE blocks (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    trace INTEGER NOT NULL,
    name TEXT NOT NULL,
    tile INTEGER NOT NULL,
    bytes BLOB NOT NULL,
    PRIMARY KEY (run, trace, name, tile)
  ) STRICT;

  CREATE TABLE saved_wells (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE COLLATE NOCASE,
    outline TEXT NOT NULL,
    well BLOB NOT NULL
  ) STRICT;

  CREATE TABLE saved_ties (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    well INTEGER REFERENCES saved_wells ON DELETE SET NULL,
    data TEXT NOT NULL,
    outline TEXT NOT NULL,
    tie BLOB NOT NULL,
    well_used BLOB NOT NULL
  ) STRICT;

  CREATE TABLE tied_runs (
    run INTEGER PRIMARY KEY REFERENCES runs ON DELETE CASCADE,
    tie INTEGER NOT NULL REFERENCES saved_ties
  ) STRICT;

  CREATE TABLE saved_horizons (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    summary TEXT NOT NULL,
    picks BLOB NOT NULL
  ) STRICT;
  `,
];
