CREATE EXTENSION IF NOT EXISTS postgis;

CREATE TABLE assets (
  id        bigint PRIMARY KEY,
  name      text,
  flow      numeric(6, 2),
  installed date,
  inspected timestamptz,
  geom      geometry(Geometry, 4326)
);
CREATE INDEX ON assets USING gist (geom);

-- An invented water utility.
INSERT INTO assets VALUES
  (9007199254740993, 'Market hydrant', 12.50, '1998-03-01', '2026-03-01 23:30:00+01', 'POINT(17.15 60.68)'),
  (2, 'Mill Lane hydrant', 48, '2011-11-30', NULL, 'POINT(17.148 60.68)'),
  (3, 'Harbour main', 130, NULL, NULL, 'LINESTRING(17.152 60.679, 17.152 60.681)'),
  (4, 'Reservoir', NULL, '1965-06-15', NULL, 'POLYGON((17.1455 60.6795, 17.1465 60.6795, 17.1465 60.6805, 17.1455 60.6805, 17.1455 60.6795))'),
  (5, NULL, NULL, NULL, NULL, NULL);
