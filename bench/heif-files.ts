// Writes HEIC and AVIF files around pictures that are already coded, for the benchmark and the tests.

export interface HeifItem {
  type: string;
  data?: Buffer;
  properties: Buffer[];
  /** By the type of reference, the ids of the items referred to. The first item's id is 1. */
  links?: Record<string, number[]>;
}

export function uint(length: number, ...values: number[]): Buffer {
  const bytes = Buffer.alloc(length * values.length);
  values.forEach((value, index) => bytes.writeUIntBE(value, index * length, length));
  return bytes;
}

export function box(type: string, ...parts: (Buffer | string)[]): Buffer {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  return Buffer.concat([uint(4, 4 + body.length), body]);
}

export const fullBox = (type: string, version: number, ...parts: (Buffer | string)[]): Buffer =>
  box(type, uint(1, version, 0, 0, 0), ...parts);

export const ispe = (width: number, height: number): Buffer => fullBox('ispe', 0, uint(4, width, height));

/** The picture of a file that holds only one, without what the file says of its colour. */
export function codedPicture(file: Buffer): HeifItem {
  const find = (type: string): Buffer => {
    const start = file.indexOf(type) - 4;
    return file.subarray(start, start + file.readUInt32BE(start));
  };
  const [type, settings] = file.includes('av1C') ? ['av01', 'av1C'] : ['hvc1', 'hvcC'];
  const start = file.indexOf('mdat') + 4;
  const isWide = file.readUInt32BE(start - 8) === 1;
  const data = isWide
    ? file.subarray(start + 8, start - 8 + file.readUInt32BE(start + 4))
    : find('mdat').subarray(8);
  return { type, data, properties: [find(settings), find('ispe')] };
}

/** A grid and then its tiles, which are listed row by row. */
export function grid(width: number, height: number, columns: number, tiles: HeifItem[]): HeifItem[] {
  const data = Buffer.concat([
    uint(1, 0, 1, tiles.length / columns - 1, columns - 1),
    uint(4, width, height),
  ]);
  const links = { dimg: tiles.map((_, index) => index + 2) };
  return [{ type: 'grid', data, properties: [ispe(width, height)], links }, ...tiles];
}

/** Laid out as phones do: a grid's data is in `idat`, and `mdat` has a 64-bit size. */
export function heifFile(items: HeifItem[], primary = 1): Buffer {
  const brand = items.some(({ type }) => type === 'av01') ? 'avif' : 'heic';
  const ftyp = box('ftyp', brand, uint(4, 0), 'mif1', brand);
  const dataOf = (isGrid: boolean): Buffer[] => [
    ...new Set(items.flatMap(({ type, data }) => (data && (type === 'grid') === isGrid ? [data] : []))),
  ];
  const [idat, mdat] = [dataOf(true), dataOf(false)];
  const locations = items.map(({ type, data }, index) => {
    if (!data) return uint(2, index + 1, 0, 0, 0);
    const [method, all, start] = type === 'grid' ? [1, idat, 0] : [0, mdat, ftyp.length + 16];
    const offset = all.slice(0, all.indexOf(data)).reduce((sum, earlier) => sum + earlier.length, start);
    return Buffer.concat([uint(2, index + 1, method, 0, 1), uint(4, offset, data.length)]);
  });
  const properties = [...new Set(items.flatMap((item) => item.properties))];
  const associations = items.flatMap((item, index) => [
    uint(2, index + 1),
    uint(1, item.properties.length, ...item.properties.map((property) => properties.indexOf(property) + 1)),
  ]);
  const entries = items.map(({ type }, index) => fullBox('infe', 2, uint(2, index + 1, 0), type, '\0'));
  const references = items.flatMap(({ links = {} }, index) =>
    Object.entries(links).map(([type, ids]) => box(type, uint(2, index + 1, ids.length, ...ids))),
  );
  const meta = fullBox(
    'meta',
    0,
    fullBox('hdlr', 0, uint(4, 0), 'pict', Buffer.alloc(13)),
    fullBox('pitm', 0, uint(2, primary)),
    fullBox('iinf', 0, uint(2, items.length), ...entries),
    fullBox('iref', 0, ...references),
    box('iprp', box('ipco', ...properties), fullBox('ipma', 0, uint(4, items.length), ...associations)),
    box('idat', ...idat),
    fullBox('iloc', 1, uint(1, 0x44, 0), uint(2, items.length), ...locations),
  );
  const media = Buffer.concat(mdat);
  return Buffer.concat([ftyp, uint(4, 1), Buffer.from('mdat'), uint(4, 0, 16 + media.length), media, meta]);
}
