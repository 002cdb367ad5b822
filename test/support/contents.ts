import { expect } from 'vitest';

const LISTS = ['profiles', 'posts', 'comments', 'likes', 'news', 'announcements'];

async function pictureAt(site, url) {
  const { status, bytes } = await site.get(url);
  return status === 200 ? bytes.toString('base64') : `missing (${status})`;
}

/** Starts the site again, which runs the chore at once, and waits until every picture has its size. */
export async function measureStoredPictures(site) {
  await site.stop();
  await site.start(site.env);
  const unmeasured = ['posts', 'news'].map(
    (table) => `SELECT FROM ${table} WHERE image IS NOT NULL AND image_width IS NULL`,
  );
  await expect.poll(() => site.sql(unmeasured.join(' UNION ALL ')), { timeout: 20_000 }).toEqual([]);
}

/** Every public list of a site, with each picture's bytes in place of its URL. */
export async function contentsOf(site) {
  const contents = {};
  const pictures = {};
  for (const list of LISTS) {
    contents[list] = await site.all(`/${list}/?page_size=100`);
    for (const row of contents[list]) {
      for (const field of ['image', 'avatar', 'profile_avatar'].filter((name) => row[name])) {
        row[field] = pictures[row[field]] ??= await pictureAt(site, row[field]);
      }
    }
  }
  return contents;
}
