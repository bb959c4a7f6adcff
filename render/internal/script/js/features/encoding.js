// Turns a response's bytes into text.

export const NOT_UTF8 =
  "the data is not UTF-8, and was read as Latin-1 (Windows-1252); send UTF-8, or name its charset";

/**
 * @param {ArrayBuffer} bytes
 * @param {string} contentType
 * @returns {{text: string, isGuess?: boolean}}
 */
export function decode(bytes, contentType) {
  const [first, second] = new Uint8Array(bytes);
  // Without its mark, UTF-16 shows by the zero beside a first letter of ASCII.
  if (first + second === 0xff + 0xfe || first === 0 || second === 0) {
    const isLittleEndian = first === 0xff || second === 0;
    return { text: new TextDecoder(isLittleEndian ? "utf-16le" : "utf-16be").decode(bytes) };
  }
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    const declared = /charset="?((?!utf-?8)[\w-]+)/i.exec(contentType)?.[1];
    return { text: new TextDecoder(declared ?? "windows-1252").decode(bytes), isGuess: !declared };
  }
}

/**
 * Returns a fault for text that the SDK could not decode.
 * @param {string} text
 */
export function lostLetters(text) {
  return text.includes("\ufffd")
    ? ["the data is not UTF-8, and letters were lost; it may be Latin-1"]
    : [];
}
