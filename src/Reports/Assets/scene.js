// The report's data. The scene is 1 wide and `height` high; lines are runs of x1, y1, x2, y2.
'use strict';

function decode(Type, base64) {
  const text = atob(base64), bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Type(bytes.buffer);
}

function squaredDistanceToLine(x, y, x1, y1, x2, y2) {
  const dx = x2 - x1, dy = y2 - y1;
  const along = Math.max(0, Math.min(1, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return (x1 + along * dx - x) ** 2 + (y1 + along * dy - y) ** 2;
}

function forEachLine(lines, visit) {
  for (let at = 0; at < lines.length; at += 4) visit(lines[at], lines[at + 1], lines[at + 2], lines[at + 3]);
}

// One solver's pairs: those made in cells, then the finisher's, and then the improver's.
class Layer {
  constructor(data, spots) {
    this.spots = spots;
    this.cellPairs = data.cellPairs;
    this.firstImproved = data.firstImproved;
    this.unpaired = decode(Int32Array, data.unpaired);
    this.pairs = decode(Int32Array, data.pairs);
    this.distances = decode(Float64Array, data.distances);
    this.walls = decode(Float64Array, data.walls);
    this.arcs = new Map(Object.entries(data.arcs).map(([pair, arc]) => [Number(pair), decode(Float64Array, arc)]));
  }

  get count() { return this.distances.length; }

  ends(pair) { return [this.pairs[2 * pair], this.pairs[2 * pair + 1]]; }

  // -1 for an unpaired point.
  pairOf(point) { return this.pairs.indexOf(point) >> 1; }

  trace(pair, visit) {
    const arc = this.arcs.get(pair), a = 2 * this.pairs[2 * pair], b = 2 * this.pairs[2 * pair + 1];
    if (arc) forEachLine(arc, visit);
    else visit(this.spots[a], this.spots[a + 1], this.spots[b], this.spots[b + 1]);
  }

  // The points of the nearest pair within reach, or an unpaired point, or none.
  pointsNear(x, y, reach) {
    let least = reach * reach, pair, nearest = [];
    const consider = (x1, y1, x2, y2) => {
      const squared = squaredDistanceToLine(x, y, x1, y1, x2, y2);
      if (squared < least) [least, nearest] = [squared, this.ends(pair)];
    };
    for (pair = 0; pair < this.count; pair++) this.trace(pair, consider);
    for (const point of this.unpaired) {
      const squared = (this.spots[2 * point] - x) ** 2 + (this.spots[2 * point + 1] - y) ** 2;
      if (squared <= least) [least, nearest] = [squared, [point]];
    }
    return nearest;
  }
}

function readScene() {
  const data = JSON.parse(document.getElementById('scene').textContent), spots = decode(Float64Array, data.spots);
  return {
    ...data,
    spots,
    firstView: decode(Float64Array, data.firstView),
    guides: decode(Float64Array, data.guides),
    coasts: decode(Float64Array, data.coasts),
    borders: decode(Float64Array, data.borders),
    sides: data.sides.map(points => decode(Int32Array, points)),
    optimalMates: decode(Int32Array, data.optimalMates),
    layers: data.layers.map(layer => new Layer(layer, spots)),
    id: point => data.ids[point] ?? String(point + 1),
  };
}

function formatNumber(value) {
  const notation = value !== 0 && (value < 1e-5 || value >= 1e15) ? 'scientific' : 'standard';
  return value.toLocaleString('en-US', { maximumSignificantDigits: 6, notation }).toLowerCase();
}

