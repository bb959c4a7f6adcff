// Tells the empty tiles of a sparse set from those that have failed, by a server's answers for one view.

import { messageOf, statusOf } from "../common/report.js";

export class TileAnswers {
  /**
   * Whether a tile of this view has come, and why the last one of each other kind has not.
   * @type {{hasTile?: boolean, missing?: string, refused?: string, failed?: string}}
   */
  #view = {};

  #hasHadTile = false;

  /** A store of files answers 403 for a tile that it lacks. So does any server for a token that has expired. */
  #refusesEmptyTiles = false;

  #isReported = false;

  noteTile() {
    this.#view.hasTile = true;
  }

  /**
   * Reports whether the error may only mean that the tile has no features.
   * @param {string} key
   * @param {unknown} error
   */
  noteError(key, error) {
    const cause = `the tile ${key}: ${messageOf(error)}`;
    switch (statusOf(error)) {
      case 404:
        this.#view.missing = cause;
        return true;
      case 403:
        this.#view.refused = cause;
        return true;
      default:
        this.#view.failed = cause;
        return false;
    }
  }

  /** Ends a view, and returns what is wrong with it, unless the one before it was wrong too. */
  newFault() {
    const { hasTile = false, missing, refused, failed } = this.#view;
    if (!hasTile && !(missing ?? refused ?? failed)) {
      return undefined;
    }
    this.#view = {};
    this.#hasHadTile ||= hasTile;
    this.#refusesEmptyTiles ||= hasTile && refused !== undefined;
    let fault;
    if (failed) {
      fault = `features are missing, because of ${failed}`;
    } else if (refused && !this.#refusesEmptyTiles) {
      fault = `its server refuses tiles, such as ${refused}`;
    } else if (missing && !this.#hasHadTile) {
      fault = `its server has none of the tiles in view, such as ${missing}`;
    }
    const wasReported = this.#isReported;
    this.#isReported = fault !== undefined;
    return wasReported ? undefined : fault;
  }
}
