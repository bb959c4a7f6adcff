// Reads the names in a vector tile. The SDK draws it, and says nothing when a name that we ask for is not there.

const TILE_LAYER = 3;
const LAYER_NAME = 1;
const LAYER_KEY = 3;

const VARINT = 0;
const BYTES = 2;
const FIXED_SIZES = new Map([
  [1, 8],
  [5, 4],
]);

/**
 * Yields the number and the bytes of each field of a protocol buffer that has a length.
 * @param {Uint8Array} bytes
 * @returns {Generator<[number, Uint8Array]>}
 */
function* fieldsOf(bytes) {
  let at = 0;
  const varint = () => {
    let value = 0;
    for (let weight = 1, hasMore = true; hasMore; weight *= 128) {
      hasMore = bytes[at] >= 128;
      value += (bytes[at] % 128) * weight;
      at += 1;
    }
    return value;
  };
  while (at < bytes.length) {
    const tag = varint();
    const type = tag % 8;
    const number = type === VARINT || type === BYTES ? varint() : NaN;
    const size = type === VARINT ? 0 : (FIXED_SIZES.get(type) ?? number);
    if (!(at + size <= bytes.length)) {
      throw new Error("it is not a vector tile; if it is compressed, it needs a Content-Encoding");
    }
    if (type === BYTES) {
      yield [tag >> 3, bytes.subarray(at, at + size)];
    }
    at += size;
  }
}

/**
 * Returns the names of each layer's attributes, by the layer's name.
 * @param {ArrayBuffer} tile
 */
export function namesInTile(tile) {
  const decoder = new TextDecoder();
  /** @type {Map<string, string[]>} */
  const layers = new Map();
  for (const [number, layer] of fieldsOf(new Uint8Array(tile))) {
    let name = "";
    const keys = [];
    for (const [part, bytes] of number === TILE_LAYER ? fieldsOf(layer) : []) {
      if (part === LAYER_NAME) {
        name = decoder.decode(bytes);
      } else if (part === LAYER_KEY) {
        keys.push(decoder.decode(bytes));
      }
    }
    if (name) {
      layers.set(name, [...(layers.get(name) ?? []), ...keys]);
    }
  }
  return layers;
}

/**
 * @param {number} number
 * @param {number[]} bytes
 */
function fieldOf(number, bytes) {
  const length = [];
  for (let rest = bytes.length; rest > 0 || length.length === 0; rest >>= 7) {
    length.push((rest % 128) + (rest < 128 ? 0 : 128));
  }
  return [number * 8 + BYTES, ...length, ...bytes];
}

/**
 * Returns a copy of a tile that starts with an empty layer. A later layer of that name takes its place.
 * @param {ArrayBuffer} tile
 * @param {string} name
 */
export function withLayer(tile, name) {
  const layer = fieldOf(TILE_LAYER, fieldOf(LAYER_NAME, [...new TextEncoder().encode(name)]));
  const copy = new Uint8Array(layer.length + tile.byteLength);
  copy.set(layer);
  copy.set(new Uint8Array(tile), layer.length);
  return copy.buffer;
}
