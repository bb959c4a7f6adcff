// The part of Papa Parse that the script uses. Its published types would bring Node's with them.

declare module "papaparse" {
  interface Result {
    data: string[][];
    errors: { row: number }[];
  }
  const Papa: { parse(text: string, config: { delimiter: string; newline: string }): Result };
  export default Papa;
}
