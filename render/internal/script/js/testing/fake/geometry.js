// The fake SDK's geometries and graphics. All are in degrees.

class SpatialReference {
  static WGS84 = new SpatialReference();
  isWGS84 = true;
  metersPerUnit = 111319;
  equals = () => true;
}

export const { WGS84 } = SpatialReference;

export class Geometry {
  spatialReference = WGS84;

  /** @param {Keyed} properties */
  constructor(properties) {
    Object.assign(this, properties, { spatialReference: WGS84 });
  }

  /** @param {Position[]} positions */
  static around(positions) {
    const [xs, ys] = [0, 1].map((axis) => positions.map((position) => position[axis]));
    const [xmin, ymin, xmax, ymax] = [
      Math.min(...xs),
      Math.min(...ys),
      Math.max(...xs),
      Math.max(...ys),
    ];
    return new Geometry({ type: "extent", xmin, ymin, xmax, ymax });
  }

  get positions() {
    return this.points ?? (this.paths ?? this.rings)?.flat() ?? [[this.x, this.y]];
  }

  get extent() {
    if (this.type === "point") {
      return null;
    }
    return this.type === "extent" ? this : Geometry.around(this.positions);
  }

  get width() {
    return this.xmax - this.xmin;
  }

  get height() {
    return this.ymax - this.ymin;
  }

  get center() {
    return new Geometry({
      type: "point",
      x: this.xmin + this.width / 2,
      y: this.ymin + this.height / 2,
    });
  }

  get longitude() {
    return this.x;
  }

  clone() {
    return new Geometry({ ...this });
  }

  expand() {
    return this;
  }
}

const TEMPLATE = {
  clone() {
    return { ...this };
  },
};

export class Graphic {
  /** @param {Keyed} properties */
  constructor({ geometry, ...rest } = {}) {
    const { longitude, latitude, ...shape } = geometry ?? {};
    const place = longitude === undefined ? shape : { ...shape, x: longitude, y: latitude };
    Object.assign(this, rest, { geometry: geometry && new Geometry(place) });
  }

  clone() {
    return new Graphic({ ...this });
  }

  getEffectivePopupTemplate() {
    const template = this.popupTemplate ?? (this.sourceLayer ?? this.layer)?.popupTemplate;
    return template ? Object.setPrototypeOf(template, TEMPLATE) : null;
  }
}
Object.assign(Graphic.prototype, { declaredClass: "esri.Graphic", sourceLayer: null });
for (const key of ["geometry", "attributes", "symbol", "popupTemplate", "visible"]) {
  Graphic.prototype[key] = undefined;
}
