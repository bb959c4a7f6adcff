import assert from "node:assert/strict";
import { test } from "node:test";
import { Plan } from "../features/plan.js";
import { featureText } from "../features/sent.js";
import { Survey } from "../features/survey.js";
import { storeOf } from "../testing/features.js";
import { csvBatch } from "./csv.js";

/** @param {string | Buffer} file */
function read(file, options = {}, contentType = "") {
  const batch = csvBatch(Uint8Array.from(Buffer.from(file)).buffer, options, contentType);
  const { store, faults } = storeOf(batch, options);
  const rows = [...store];
  const { schema } = new Plan(new Survey(rows), options);
  return {
    rows,
    places: rows.map(({ shapes }) => shapes[0]?.coordinates),
    values: (name) => rows.map(({ item }) => item.properties[name]),
    typeOf: (name) => schema.find(name).type,
    faults: [...batch.faults, ...faults].join("\n"),
  };
}

/** Reads cells as the column v of a file, whose coordinates have a decimal mark if one is given. */
function column(cells, { mark, delimiter = ";", type } = {}) {
  const degrees = mark ? `"1${mark}5"` : "1";
  const lines = [
    ["lon", "lat", "v"],
    ...cells.map((cell) => [degrees, degrees, `"${cell.replaceAll('"', '""')}"`]),
  ];
  const file = read(lines.map((line) => line.join(delimiter)).join("\n"), {
    fields: type && [{ name: "v", type }],
  });
  return { values: file.values("v"), type: file.typeOf("v"), faults: file.faults };
}

test("a file is read the same however it was saved", () => {
  const european = "name;latitude;longitude\r\nZürich, Süd;0,01;-7,99\r\n";
  for (const [how, file] of Object.entries({
    commas: 'name,latitude,longitude\n"Zürich, Süd",0.01,-7.99',
    "decimal commas": european,
    "decimal commas in quotes": 'name,lat,lon\n"Zürich, Süd","0,01","-7,99"\n',
    tabs: "name\tY\tX\nZürich, Süd\t0,01\t−7,99\n",
    bars: "name|LAT|Lng\rZürich, Süd|.01|'-7.99\r",
    spaces: 'name lat lon\n"Zürich, Süd" 1e-2 -7.99',
    "spaces after commas": 'lat, lon, "name"\n0.01, -7.99, "Zürich, Süd"',
    "a byte order mark": `\ufeff${european}`,
    "Windows-1252": Buffer.from(european, "latin1"),
    "UTF-16": Buffer.from(`\ufeff${european}`, "utf16le"),
    "UTF-16 with no mark": Buffer.from(european, "utf16le").swap16(),
    "a title and empty rows": `Wells by latitude and longitude, 2026;;\n\n;;\n${european}\n;;\n \n`,
    "Excel's hint": `sep=;\n${european}`,
    "empty columns": ";name;lat;lon;;\n;Zürich, Süd;0,01;-7,99;;;",
    "projected columns too": "x;y;name;lat;lon\n530000;180000;Zürich, Süd;0,01;-7,99",
    "sides of the globe": "name;lat;lon\nZürich, Süd;N 0° 0,6';7.99°W",
  })) {
    const { places, values, faults } = read(file);
    assert.deepEqual([places, values("name"), faults], [[[-7.99, 0.01]], ["Zürich, Süd"], ""], how);
  }
  assert.deepEqual(read('lat,lon\n"41°30\'36""S",2 15 0 E').places, [[2.25, -41.51]]);
  assert.deepEqual(read("note;lat;lon\nsee,x,y,z;1;2").places, [[2, 1]]);
  assert.deepEqual(read("lat, lon, zip\n1, 2, 01730").values("zip"), ["01730"]);
  assert.deepEqual(read("lat,lon\n").rows, []);
});

test("a code page that cannot be known is reported", () => {
  const czech = Buffer.from("name;lat;lon\nPlze\xf2;1;2", "latin1");
  assert.match(read(czech).faults, /not UTF-8/);
  const declared = read(czech, {}, "text/csv; charset=windows-1250");
  assert.deepEqual([declared.values("name"), declared.faults], [["Plzeň"], ""]);
  assert.match(csvBatch("lat,lon,name\n1,2,\ufffd", {}).faults.join(), /letters were lost/);
});

test("the options choose the separator and the place", () => {
  const file = "x:y:East side:north\n9:9:1:2";
  const options = { delimiter: ":", longitudeField: "east_side", latitudeField: "NORTH" };
  assert.deepEqual(read(file, options).places, [[1, 2]]);
  const { places, faults } = read("x,y\n1,2", { delimiter: ";", latitudeField: "nort" });
  assert.deepEqual([places, faults], [[[1, 2]], 'the file has no column "nort", so "y" is used']);
});

test("what is not a CSV file of places is named", () => {
  for (const [file, cause] of [
    ["<!DOCTYPE html>\n<title>Log in</title>", /it is HTML/],
    ['{"error": "lat, lon"}', /it is JSON/],
    ["PK\x03\x04\x14\x00", /Excel workbook/],
    [Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0]), /Excel workbook/],
    ["\r\n", /it is empty/],
    ["name;east;north\na;1;2", /set LongitudeField and LatitudeField.*"name;east;north"/],
  ]) {
    assert.throws(() => read(file), cause);
  }
});

test("each row that cannot be drawn is reported, and the others are drawn", () => {
  const { places, faults } = read(
    "Wells\nid,lat,lon\na,1,2\nb,,\nc,?,2\nd,1,5,2,5\ne,5300000,2\nf\ng,3,4\n,Total,",
  );
  assert.deepEqual(places.filter(Boolean), [
    [2, 1],
    [4, 3],
  ]);
  assert.match(faults, /row "6": it has more cells than the header/);
  assert.match(faults, /row "10": it has no longitude and latitude, and no id/);
  assert.match(faults, /features "b", "c", "f": a position lacks a number/);
  assert.match(faults, /feature "e": a position is not on the earth/);
  assert.match(read('lat,lon,name\n1,2,"5 inch\n3,4,b').faults, /row "2": a quote is not closed/);
  const inches = read('lat,lon,name\n1,2,5" pipe\n3,4,"two\r\nlines, ""quoted"""');
  assert.deepEqual(
    [inches.values("name"), inches.faults],
    [['5" pipe', 'two\nlines, "quoted"'], ""],
  );
});

test("a row has an id, and comes back as a feature", () => {
  const [row] = read("ID;lat;lon;n;n;\n007;1;2;3;4;5").rows;
  const properties = { ID: "007", lat: 1, lon: 2, n: 3, n_: 4, "column 6": 5 };
  const geometry = { type: "Point", coordinates: [2, 1] };
  assert.deepEqual(JSON.parse(featureText(row)), {
    type: "Feature",
    id: "007",
    geometry,
    properties,
  });
  assert.deepEqual(
    read("lat,lon\n1,2\n\n1,2").rows.map(({ id }) => id),
    ["1", "2"],
  );
});

test("text that looks like a number or a date stays as written", () => {
  for (const cells of [
    ["01730", "10115"],
    ["+4930123456"],
    ["612 345 678"],
    ["9007199254740993", "1"],
    ["12E3"],
    ["none", "None"],
    ["12", "12B", "NA", " x "],
    ["1.2.10"],
    ["10-12-14"],
    ["31/02/2026"],
    ["1,5", "1.5"],
  ]) {
    assert.deepEqual(column(cells), { values: cells, type: "string", faults: "" });
  }
  assert.deepEqual(column(['="01730"']).values, ["01730"]);
  assert.deepEqual(column(["12", "true"], { type: "string" }).values, ["12", "true"]);
});

test("numbers are read by the marks of their column, or else of their file", () => {
  for (const [cells, options, values] of [
    [["1,5", "1.234", "-1.234,5", "1\u00a0234", "1,5E+03"], {}, [1.5, 1234, -1234.5, 1234, 1500]],
    [["1.5", "1,234", "1'234.50", "+2"], {}, [1.5, 1234, 1234.5, 2]],
    [["7", "", "NULL", "#N/A", "\\N", "-"], {}, [7, null, null, null, null, null]],
    [["1.234"], { mark: "," }, [1234]],
    [["1,234"], { mark: "," }, [1.234]],
    [["1.234"], { mark: "." }, [1.234]],
    [["1,234"], { delimiter: "," }, [1234]],
    [["1.234"], { type: "integer" }, [1234]],
    [["1,234"], { type: "double" }, [1.234]],
  ]) {
    assert.deepEqual(
      column(cells, options),
      { values, type: options.type ?? "double", faults: "" },
      cells[0],
    );
  }
  assert.match(column(["1.234"]).faults, /"v", "1.234" may have a decimal mark.* read as 1.234/);
  assert.match(column(["1,234"], { mark: "." }).faults, /may have a decimal mark/);
  assert.deepEqual(column(["01730", "x"], { type: "integer" }).values, [1730, "x"]);
  assert.deepEqual(column(["TRUE", "false", ""]).values, [true, false, null]);
});

test("a day is the one that was written", () => {
  for (const cell of [
    "2026-03-14",
    "2026/3/14",
    "14.03.2026",
    "14.03.26",
    "14/3/2026",
    "3/14/26",
    "14-Mar-26",
    "March 14, 2026",
  ]) {
    assert.deepEqual(
      column([cell]),
      { values: ["2026-03-14"], type: "date-only", faults: "" },
      cell,
    );
  }
  for (const cell of [
    "3/14/2026 1:05 PM",
    "14.03.2026 13:05",
    "Sat, 14 Mar 2026 13:05:00 GMT",
    "2026-03-14 14:05:00 +0100 CET",
  ]) {
    assert.deepEqual(
      column([cell]),
      { values: ["2026-03-14T13:05:00.000Z"], type: "date", faults: "" },
      cell,
    );
  }
  assert.deepEqual(column(["1/3/2026", "14/3/2026"]).values, ["2026-03-01", "2026-03-14"]);
  assert.deepEqual(column(["01.03.2026", "infinity"]).type, "date-only");
  assert.match(
    column(["1/1/2026", "1/3/2026"]).faults,
    /"1\/3\/2026" may start with the day.* 2026-01-03/,
  );
  assert.equal(column(["1/3/2026"], { type: "date" }).faults, "");
});
