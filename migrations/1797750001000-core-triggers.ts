import { SqlMigration } from './sql-migration.js';

/** Statement-level, so that a cascade or an import costs one call and not one a row. */
const onInsertAndDelete = (table: string, name: string, call: string): string => `
  CREATE TRIGGER ${name}_on_insert AFTER INSERT ON ${table} REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION ${call};
  CREATE TRIGGER ${name}_on_delete AFTER DELETE ON ${table} REFERENCING OLD TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION ${call};`;

const SIGN = "CASE TG_OP WHEN 'INSERT' THEN 1 ELSE -1 END";

// A table's size is the sum of its rows in row_counts. A writer takes any that is free, or adds one.
const rowCounts = `
  CREATE FUNCTION count_rows() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE delta bigint := (SELECT count(*) FROM changed) * ${SIGN};
  BEGIN
    IF delta = 0 THEN RETURN NULL; END IF;
    UPDATE row_counts SET count = count + delta
    WHERE id = (SELECT id FROM row_counts WHERE table_name = TG_TABLE_NAME LIMIT 1 FOR UPDATE SKIP LOCKED);
    IF NOT FOUND THEN INSERT INTO row_counts (table_name, count) VALUES (TG_TABLE_NAME, delta); END IF;
    RETURN NULL;
  END $$;
  ${['profiles', 'posts', 'comments', 'likes', 'announcements', 'news']
    .map((table) => onInsertAndDelete(table, 'count_rows', 'count_rows()'))
    .join('')}`;

// Posts are locked in the order of their ids, so that two bulk changes cannot deadlock here.
const postCounter = (table: string, counter: string): string => `
  CREATE FUNCTION keep_${counter}() RETURNS trigger LANGUAGE plpgsql AS $$
  DECLARE change record;
  BEGIN
    FOR change IN SELECT post_id, count(*) * ${SIGN} AS delta FROM changed GROUP BY post_id ORDER BY post_id LOOP
      UPDATE posts SET ${counter} = ${counter} + change.delta WHERE id = change.post_id;
    END LOOP;
    RETURN NULL;
  END $$;
  ${onInsertAndDelete(table, counter, `keep_${counter}()`)}`;

// A term holds no white space, so none can match across the line break between body and author.
const postSearch = `
  CREATE FUNCTION index_posts(ids integer[]) RETURNS void LANGUAGE plpgsql AS $$
  BEGIN
    INSERT INTO post_search (post_id, created, text, pairs)
    SELECT id, created, text, pairs_in(text) FROM (
      SELECT post.id, post.created, fold(post.body) || E'\\n' || fold(owner.username) AS text
      FROM posts post JOIN users owner ON owner.id = post.owner_id WHERE post.id = ANY (ids) FOR SHARE OF owner
    ) folded
    ON CONFLICT (post_id) DO UPDATE SET created = excluded.created, text = excluded.text, pairs = excluded.pairs;
  END $$;

  CREATE FUNCTION index_new_posts() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN PERFORM index_posts(ARRAY(SELECT id FROM changed)); RETURN NULL; END $$;
  CREATE TRIGGER search_on_insert AFTER INSERT ON posts REFERENCING NEW TABLE AS changed
    FOR EACH STATEMENT EXECUTE FUNCTION index_new_posts();

  CREATE FUNCTION index_edited_post() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN PERFORM index_posts(ARRAY[NEW.id]); RETURN NULL; END $$;
  CREATE TRIGGER search_on_edit AFTER UPDATE OF body, created ON posts
    FOR EACH ROW WHEN (OLD.body <> NEW.body OR OLD.created <> NEW.created) EXECUTE FUNCTION index_edited_post();

  CREATE FUNCTION index_posts_of_renamed() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN PERFORM index_posts(ARRAY(SELECT id FROM posts WHERE owner_id = NEW.id)); RETURN NULL; END $$;
  CREATE TRIGGER search_on_rename AFTER UPDATE OF username ON users
    FOR EACH ROW WHEN (OLD.username <> NEW.username) EXECUTE FUNCTION index_posts_of_renamed();`;

const likedPostDates = `
  CREATE FUNCTION date_like() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN NEW.post_created := (SELECT created FROM posts WHERE id = NEW.post_id); RETURN NEW; END $$;
  CREATE TRIGGER date_like BEFORE INSERT ON likes FOR EACH ROW EXECUTE FUNCTION date_like();

  CREATE FUNCTION redate_likes() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN UPDATE likes SET post_created = NEW.created WHERE post_id = NEW.id; RETURN NULL; END $$;
  CREATE TRIGGER redate_likes AFTER UPDATE OF created ON posts FOR EACH ROW EXECUTE FUNCTION redate_likes();`;

const mediaUses = `
  CREATE FUNCTION use_media(file text, delta bigint) RETURNS void LANGUAGE plpgsql STRICT AS $$
  BEGIN
    UPDATE media_files SET uses = uses + delta, remove_after = '-infinity' WHERE key = file;
    IF NOT FOUND THEN RAISE foreign_key_violation USING MESSAGE = 'unregistered media file ' || file; END IF;
  END $$;
  ${['image', 'avatar']
    .map(
      (column) => `
  CREATE FUNCTION count_${column}_uses() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF TG_OP = 'UPDATE' THEN
      PERFORM use_media(OLD.${column}, -1), use_media(NEW.${column}, 1);
    ELSE
      PERFORM use_media(${column}, count(*) * ${SIGN}) FROM changed GROUP BY ${column} ORDER BY ${column};
    END IF;
    RETURN NULL;
  END $$;`,
    )
    .join('')}`;

const holdsMedia = (table: string, column: string): string => `
  ${onInsertAndDelete(table, 'media', `count_${column}_uses()`)}
  CREATE TRIGGER media_on_update AFTER UPDATE OF ${column} ON ${table}
    FOR EACH ROW EXECUTE FUNCTION count_${column}_uses();`;

export class CoreTriggers1797750001000 extends SqlMigration {
  protected readonly sql = [
    rowCounts,
    postCounter('likes', 'like_count'),
    postCounter('comments', 'comment_count'),
    postSearch,
    likedPostDates,
    mediaUses,
    holdsMedia('profiles', 'avatar'),
    holdsMedia('posts', 'image'),
    holdsMedia('news', 'image'),
  ].join('\n');
}
