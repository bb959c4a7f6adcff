// Finds the colours in a definition that the SDK would draw as white, or not at all.

import { suggestion } from "../common/spelling.js";
import { isObject } from "../common/values.js";
import { DATA_KEYS } from "./guards.js";

const NAMES = `aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue
  blueviolet brown burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson
  cyan darkblue darkcyan darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta
  darkolivegreen darkorange darkorchid darkred darksalmon darkseagreen darkslateblue darkslategray
  darkslategrey darkturquoise darkviolet deeppink deepskyblue dimgray dimgrey dodgerblue firebrick
  floralwhite forestgreen fuchsia gainsboro ghostwhite gold goldenrod gray green greenyellow grey
  honeydew hotpink indianred indigo ivory khaki lavender lavenderblush lawngreen lemonchiffon
  lightblue lightcoral lightcyan lightgoldenrodyellow lightgray lightgreen lightgrey lightpink
  lightsalmon lightseagreen lightskyblue lightslategray lightslategrey lightsteelblue lightyellow
  lime limegreen linen magenta maroon mediumaquamarine mediumblue mediumorchid mediumpurple
  mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred midnightblue
  mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
  palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue
  purple rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna
  silver skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato
  transparent turquoise violet wheat white whitesmoke yellow yellowgreen`.split(/\s+/);

const HEXADECIMAL = /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/;
const FUNCTION = /^(rgb|hsl)a?\(([\s,/]*-?[\d.]+(%|deg)?(?![\d.])){3,4}\s*\)$/;

/** @param {string} color */
function isColor(color) {
  return HEXADECIMAL.test(color) || FUNCTION.test(color) || NAMES.includes(color);
}

/**
 * Yields a message for each.
 * @param {unknown} value
 * @returns {Generator<string>}
 */
export function* unknownColors(value) {
  for (const [key, member] of Object.entries(isObject(value) ? value : {})) {
    if (typeof member === "string" && /^color$|Color$/.test(key)) {
      if (!isColor(member.trim().toLowerCase())) {
        yield `"${member}" is not a colour that the SDK knows${suggestion(member, NAMES)}`;
      }
    } else if (!DATA_KEYS.has(key) && key !== "geometry") {
      yield* unknownColors(member);
    }
  }
}
