// Joins a browser's screenshots into an animated PNG. A viewer that cannot play one shows the still.
import { crc32, deflateSync, inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The palette's first entry, for pixels that stay as they were. */
const CLEAR = 0;
const PALETTE_SIZE = 128;

function paeth(left, above, corner) {
  const [a, b, c] = [left, above, corner].map((value) => Math.abs(left + above - corner - value));
  return a <= b && a <= c ? left : b <= c ? above : corner;
}

const predictors = [
  () => 0,
  (left) => left,
  (_, above) => above,
  (left, above) => (left + above) >> 1,
  paeth,
];

/** Reads a PNG of 8-bit RGB or RGBA. Each pixel becomes 0xRRGGBB. */
function decode(png) {
  const [width, height, depth] = [png.readUInt32BE(16), png.readUInt32BE(20), png[25] === 6 ? 4 : 3];
  const parts = [];
  for (let at = SIGNATURE.length; at < png.length; at += png.readUInt32BE(at) + 12)
    if (png.toString('ascii', at + 4, at + 8) === 'IDAT')
      parts.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  const bytes = inflateSync(Buffer.concat(parts));
  const pixels = new Uint32Array(width * height);
  let above = Buffer.alloc(width * depth);
  for (let y = 0, at = 0; y < height; y++) {
    const predict = predictors[bytes[at++]];
    const row = bytes.subarray(at, (at += width * depth));
    for (let x = 0; x < row.length; x++)
      row[x] += x < depth ? predict(0, above[x], 0) : predict(row[x - depth], above[x], above[x - depth]);
    for (let x = 0; x < width; x++) pixels[y * width + x] = row.readUIntBE(x * depth, 3);
    above = row;
  }
  return { width, height, pixels };
}

const channelsOf = (colour) => [colour >> 16, (colour >> 8) & 255, colour & 255];

function distance(one, other) {
  const [a, b] = [channelsOf(one), channelsOf(other)];
  return (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;
}

/** Takes, again and again, the colour that is worst served so far. Returns the palette, and each colour's index. */
function choosePalette(images) {
  const counts = new Map();
  for (const { pixels } of images)
    for (const colour of pixels) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].map(([colour, count]) => ({ colour, count, error: 2 ** 18, index: CLEAR }));
  const palette = [0];
  while (palette.length < PALETTE_SIZE) {
    const { colour } = colours.reduce((a, b) => (b.count * b.error > a.count * a.error ? b : a));
    for (const each of colours) {
      const error = distance(each.colour, colour);
      if (error < each.error) Object.assign(each, { error, index: palette.length });
    }
    palette.push(colour);
  }
  return { palette, indexes: new Map(colours.map(({ colour, index }) => [colour, index])) };
}

/** The rows of a frame, which hold only what differs from the one before. */
function compress({ width, height, pixels }, before, indexes) {
  const rows = Buffer.alloc((width + 1) * height, CLEAR);
  pixels.forEach((colour, at) => {
    if (colour !== before?.pixels[at]) rows[at + Math.floor(at / width) + 1] = indexes.get(colour);
  });
  return deflateSync(rows, { level: 9 });
}

const words = (...numbers) => Buffer.from(Uint32Array.from(numbers).buffer).swap32();

function chunk(type, ...parts) {
  const body = Buffer.concat([Buffer.from(type), ...parts]);
  return Buffer.concat([words(body.length - 4), body, words(crc32(body))]);
}

/** `still` is a PNG, and `frames` are `{ png, milliseconds }` of the same size. They loop. */
export function animatedPng(still, frames) {
  const [poster, ...images] = [still, ...frames.map(({ png }) => png)].map(decode);
  const { width, height } = poster;
  const { palette, indexes } = choosePalette([poster, ...images]);
  const [indexed, keep, blend] = [[8, 3, 0, 0, 0], 0, 1];
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', words(width, height), Buffer.from(indexed)),
    chunk('acTL', words(frames.length, 0)),
    chunk('PLTE', Buffer.from(palette.flatMap(channelsOf))),
    chunk('tRNS', Buffer.from([0])),
    chunk('IDAT', compress(poster, undefined, indexes)),
    ...images.flatMap((image, at) => [
      chunk(
        'fcTL',
        words(2 * at, width, height, 0, 0, (frames[at].milliseconds << 16) | 1000),
        Buffer.from([keep, blend]),
      ),
      chunk('fdAT', words(2 * at + 1), compress(image, images[at - 1], indexes)),
    ]),
    chunk('IEND'),
  ]);
}
