// For PostgreSQL 12 and later. `$1` is the list of schemas. What later versions added is read through `to_jsonb`.

const notOfExtension = (catalog: string, id: string): string =>
  `NOT EXISTS (SELECT FROM pg_depend e WHERE e.classid = '${catalog}'::regclass AND e.objid = ${id} AND e.deptype = 'e')`;

const namesOf = (numbers: string, table: string): string =>
  `(SELECT coalesce(json_agg(a.attname ORDER BY k.place), '[]') FROM unnest(${numbers}) WITH ORDINALITY k(number, place)
    JOIN pg_attribute a ON a.attrelid = ${table} AND a.attnum = k.number)`;

const optionsOf = (options: string): string =>
  `(SELECT string_agg(quote_ident(option_name) || '=' || quote_literal(option_value), ', ') FROM pg_options_to_table(${options}))`;

const WITH_TABLES = `WITH tables AS (
  SELECT c.oid AS id, c.*, n.nspname FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
  WHERE n.nspname = ANY ($1) AND c.relkind IN ('r', 'p', 'v', 'm') AND NOT c.relispartition
    AND ${notOfExtension("pg_class", "c.oid")})`;

export const SCHEMAS = `SELECT nspname AS name FROM pg_namespace n
  WHERE nspname !~ '^pg_' AND nspname <> 'information_schema' AND ${notOfExtension("pg_namespace", "n.oid")}`;

export const TABLES = `${WITH_TABLES}
  SELECT id::text, nspname AS schema, relname AS name, relkind::text AS kind, obj_description(id, 'pg_class') AS comment,
    CASE WHEN relkind IN ('v', 'm') THEN pg_get_viewdef(id, true) END AS definition
  FROM tables`;

export const TYPES = `SELECT t.oid::text AS id, n.nspname AS schema, t.typname AS name, t.typtype::text AS kind,
    t.typbasetype::text AS base, t.typnotnull AS "isRequired",
    CASE WHEN t.typcategory = 'A' AND t.typname ~ '^_' THEN t.typelem::text END AS item,
    CASE WHEN t.typtype = 'e' THEN
      (SELECT coalesce(json_agg(enumlabel ORDER BY enumsortorder), '[]') FROM pg_enum WHERE enumtypid = t.oid) END AS labels,
    CASE WHEN t.typtype = 'd' THEN format_type(t.typbasetype, t.typtypmod) END AS "baseText"
  FROM pg_type t JOIN pg_namespace n ON n.oid = t.typnamespace`;

export const COLUMNS = `${WITH_TABLES}
  SELECT t.id::text AS table, a.attname AS name, a.atttypid::text AS type, format_type(a.atttypid, a.atttypmod) AS text,
    a.attnotnull AS "isRequired", pg_get_expr(d.adbin, d.adrelid) AS default, a.attidentity::text AS identity,
    a.attgenerated::text AS generated, col_description(t.id, a.attnum) AS comment,
    nullif(o.collname, 'default') AS collation
  FROM tables t JOIN pg_attribute a ON a.attrelid = t.id AND a.attnum > 0 AND NOT a.attisdropped
    LEFT JOIN pg_attrdef d ON d.adrelid = t.id AND d.adnum = a.attnum
    LEFT JOIN pg_collation o ON o.oid = a.attcollation
  ORDER BY a.attnum`;

export const CONSTRAINTS = `${WITH_TABLES}
  SELECT t.id::text AS table, c.conname AS name, c.contype::text AS kind, pg_get_constraintdef(c.oid) AS definition,
    pg_get_expr(c.conbin, c.conrelid) AS expression, c.condeferrable AS "isDeferrable", c.condeferred AS "isDeferred",
    ${namesOf("c.conkey", "c.conrelid")} AS columns, ${namesOf("c.confkey", "c.confrelid")} AS "targetColumns",
    n.nspname AS "targetSchema", r.relname AS target, r.relispartition AS "isToPartition",
    c.confdeltype::text AS "onDelete", c.confupdtype::text AS "onUpdate", c.confmatchtype = 'f' AS "matchesFully",
    NOT c.convalidated AS "isUnchecked", c.connoinherit AS "noInherit",
    to_jsonb(c) ->> 'conenforced' = 'false' AS "isUnenforced", to_jsonb(c) ->> 'conperiod' = 'true' AS "hasPeriod",
    ${namesOf("translate(to_jsonb(c) ->> 'confdelsetcols', '[]', '{}')::int2[]", "c.conrelid")} AS "onDeleteColumns"
  FROM tables t JOIN pg_constraint c ON c.conrelid = t.id AND c.conparentid = 0 AND c.contype <> 't'
    LEFT JOIN pg_class r ON r.oid = c.confrelid LEFT JOIN pg_namespace n ON n.oid = r.relnamespace`;

/** The parts of the index `i`. The first bit of an option is DESC, and the second NULLS FIRST. */
const PARTS = `SELECT json_agg(json_strip_nulls(json_build_object(
      'column', a.attname,
      'expression', CASE WHEN k.number = 0 THEN pg_get_indexdef(c.oid, k.place::int, false) END,
      'collation', CASE WHEN k.collation_id <> coalesce(a.attcollation, y.typcollation) THEN
        (SELECT CASE WHEN pg_collation_is_visible(oid) THEN '' ELSE collnamespace::regnamespace || '.' END || quote_ident(collname)
          FROM pg_collation WHERE oid = k.collation_id) END,
      'operatorClass', CASE WHEN NOT o.opcdefault OR pg_get_indexdef(c.oid) LIKE '% ' || o.opcname || '%' THEN
        CASE WHEN pg_opclass_is_visible(o.oid) THEN '' ELSE o.opcnamespace::regnamespace || '.' END || quote_ident(o.opcname)
          || coalesce(' (' || ${optionsOf("own.attoptions")} || ')', '') END,
      'isDescending', nullif(k.option & 1 = 1, false),
      'nulls', CASE k.option & 3 WHEN 1 THEN 'LAST' WHEN 2 THEN 'FIRST' END)) ORDER BY k.place)
  FROM unnest(i.indkey::int2[], i.indcollation::oid[], i.indclass::oid[], i.indoption::int2[])
      WITH ORDINALITY k(number, collation_id, class_id, option, place)
    JOIN pg_opclass o ON o.oid = k.class_id
    JOIN pg_attribute own ON own.attrelid = c.oid AND own.attnum = k.place JOIN pg_type y ON y.oid = own.atttypid
    LEFT JOIN pg_attribute a ON a.attrelid = t.id AND a.attnum = k.number`;

/** Those that stand behind a key or an exclusion are among them, under its name. */
export const INDEXES = `${WITH_TABLES}
  SELECT t.id::text AS table, c.relname AS name, i.indisunique AS "isUnique", m.amname AS method, (${PARTS}) AS parts,
    ${namesOf("(i.indkey::int2[])[i.indnkeyatts:]", "t.id")} AS include, ${optionsOf("c.reloptions")} AS parameters,
    to_jsonb(i) ->> 'indnullsnotdistinct' = 'true' AS "nullsNotDistinct",
    pg_get_expr(i.indpred, t.id) AS where, pg_get_indexdef(c.oid) AS definition,
    EXISTS (SELECT FROM pg_constraint k WHERE k.conindid = c.oid AND k.conrelid = t.id AND k.contype IN ('p', 'u', 'x')) AS "isOfConstraint"
  FROM tables t JOIN pg_index i ON i.indrelid = t.id JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_am m ON m.oid = c.relam`;

export const TRIGGERS = `${WITH_TABLES}
  SELECT id::text AS table, tgname AS name, pg_get_triggerdef(g.oid) AS definition
  FROM tables JOIN pg_trigger g ON tgrelid = id AND NOT tgisinternal ORDER BY tgname`;

export const SEQUENCES = `SELECT n.nspname AS schema, c.relname AS name, c.oid::regclass::text AS path,
    d.refobjid::text AS table, a.attname AS column,
    s.seqstart = 1 AND s.seqincrement = 1 AND s.seqmin = 1 AND NOT s.seqcycle AS "isPlain"
  FROM pg_sequence s JOIN pg_class c ON c.oid = s.seqrelid JOIN pg_namespace n ON n.oid = c.relnamespace
    LEFT JOIN pg_depend d ON d.classid = 'pg_class'::regclass AND d.objid = c.oid AND d.refobjsubid > 0 AND d.deptype = 'i'
    LEFT JOIN pg_attribute a ON a.attrelid = d.refobjid AND a.attnum = d.refobjsubid
  WHERE n.nspname = ANY ($1) AND ${notOfExtension("pg_class", "c.oid")}`;

export const OTHERS_OF_TABLES = `${WITH_TABLES}
  SELECT id::text AS table, 'firing modes of triggers' AS kind, tgname::text AS name
    FROM tables JOIN pg_trigger ON tgrelid = id AND NOT tgisinternal AND tgenabled <> 'O'
  UNION ALL SELECT id::text, 'policies', polname FROM tables JOIN pg_policy ON polrelid = id
  UNION ALL SELECT id::text, 'row-level security', '' FROM tables WHERE relrowsecurity
  UNION ALL SELECT id::text, 'rules', rulename FROM tables JOIN pg_rewrite ON ev_class = id AND rulename <> '_RETURN'
  UNION ALL SELECT id::text, 'partition keys', '' FROM tables WHERE relkind = 'p'
  UNION ALL SELECT id::text, 'partitions', c.relname
    FROM tables t, pg_partition_tree(t.id) p JOIN pg_class c ON c.oid = p.relid WHERE t.relkind = 'p' AND p.level > 0
  UNION ALL SELECT id::text, 'inheritance', '' FROM tables WHERE id IN (SELECT inhrelid FROM pg_inherits)
  UNION ALL SELECT id::text, 'storage parameters', '' FROM tables WHERE reloptions IS NOT NULL OR reltablespace <> 0
  UNION ALL SELECT id::text, 'storage parameters', attname FROM tables JOIN pg_attribute a ON attrelid = id AND attnum > 0
    JOIN pg_type y ON y.oid = atttypid
    WHERE attstorage <> typstorage OR attstattarget >= 0 OR attoptions IS NOT NULL OR to_jsonb(a) ->> 'attcompression' <> ''
  UNION ALL SELECT id::text, 'storage parameters', c.relname FROM tables JOIN pg_index ON indrelid = id
    JOIN pg_class c ON c.oid = indexrelid AND c.reltablespace <> 0
  UNION ALL SELECT id::text, 'UNLOGGED settings', '' FROM tables WHERE relpersistence = 'u'
  UNION ALL SELECT id::text, 'replica identities', '' FROM tables WHERE relkind IN ('r', 'p') AND relreplident <> 'd'
  UNION ALL SELECT id::text, 'clustering', '' FROM tables JOIN pg_index ON indrelid = id AND indisclustered
  UNION ALL SELECT id::text, 'statistics', stxname FROM tables JOIN pg_statistic_ext ON stxrelid = id
  UNION ALL SELECT id::text, 'publications', pubname FROM tables JOIN pg_publication_rel ON prrelid = id
    JOIN pg_publication p ON p.oid = prpubid
  UNION ALL SELECT id::text, 'comments on constraints and indexes', conname
    FROM tables JOIN pg_constraint c ON conrelid = id JOIN pg_description ON objoid = c.oid AND classoid = 'pg_constraint'::regclass
  UNION ALL SELECT id::text, 'comments on constraints and indexes', c.relname FROM tables JOIN pg_index ON indrelid = id
    JOIN pg_class c ON c.oid = indexrelid JOIN pg_description ON objoid = c.oid AND classoid = 'pg_class'::regclass`;

export const OTHERS = `SELECT DISTINCT nspname AS schema, kind, name FROM (
    SELECT pronamespace, 'functions', proname::text FROM pg_proc p WHERE ${notOfExtension("pg_proc", "p.oid")}
      AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = p.oid AND deptype = 'i')
    UNION ALL SELECT typnamespace,
        CASE typtype WHEN 'd' THEN 'domains' WHEN 'e' THEN 'enums that no column has' ELSE 'composite and range types' END, typname
      FROM pg_type t LEFT JOIN pg_class c ON c.oid = t.typrelid
      WHERE (typtype IN ('d', 'r') OR c.relkind = 'c' OR typtype = 'e'
          AND NOT EXISTS (SELECT FROM pg_attribute WHERE atttypid IN (t.oid, t.typarray))
          AND NOT EXISTS (SELECT FROM pg_type d WHERE d.typbasetype = t.oid))
        AND ${notOfExtension("pg_type", "t.oid")}
    UNION ALL SELECT typnamespace, 'comments on enums', typname FROM pg_type
      WHERE typtype = 'e' AND obj_description(oid, 'pg_type') IS NOT NULL
    UNION ALL SELECT relnamespace, 'foreign tables', relname FROM pg_class WHERE relkind = 'f' AND NOT relispartition
    UNION ALL SELECT collnamespace, 'collations', collname FROM pg_collation
    UNION ALL SELECT extnamespace, 'extensions', extname FROM pg_extension
  ) found(namespace, kind, name) JOIN pg_namespace n ON n.oid = namespace WHERE nspname = ANY ($1)`;
