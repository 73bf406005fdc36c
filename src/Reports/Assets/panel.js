// One solver's picture. A view is the scene's position at the panel's centre, and a zoom that is 1 when all fits.
// Drawing every pair takes too long for each frame of a drag, so `render` keeps a bitmap that `show` only moves.

const colour = name => getComputedStyle(document.documentElement).getPropertyValue('--' + name);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

// Draws scene positions on a canvas, leaving out what is not in sight.
class Pen {
  constructor(canvas, view, scale) {
    this.context = canvas.getContext('2d');
    this.context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    this.width = canvas.width / devicePixelRatio;
    this.height = canvas.height / devicePixelRatio;
    this.x = x => (x - view.x) * scale + this.width / 2;
    this.y = y => (y - view.y) * scale + this.height / 2;
  }

  clear() {
    this.context.fillStyle = colour('paper');
    this.context.fillRect(0, 0, this.width, this.height);
  }

  // Strokes the lines that `trace` hands to its argument.
  lines(name, width, trace) {
    const context = this.context;
    Object.assign(context, { strokeStyle: colour(name), lineWidth: width, lineCap: width > 1 ? 'round' : 'butt' });
    let pending = 0;
    context.beginPath();
    trace((x1, y1, x2, y2) => {
      const left = this.x(x1), top = this.y(y1), dx = this.x(x2) - left, dy = this.y(y2) - top;
      // Cut to the panel: deep in a zoom, the far end of a long line is beyond what a canvas can place.
      const enterX = (-9 - left) / dx, leaveX = (this.width + 9 - left) / dx;
      const enterY = (-9 - top) / dy, leaveY = (this.height + 9 - top) / dy;
      const from = Math.max(0, Math.min(enterX, leaveX), Math.min(enterY, leaveY));
      const to = Math.min(1, Math.max(enterX, leaveX), Math.max(enterY, leaveY));
      if (!(from <= to)) return;
      context.moveTo(left + from * dx, top + from * dy);
      context.lineTo(left + to * dx + 0.01, top + to * dy);
      // Many short paths are drawn much faster than one long one.
      if (++pending % 64 === 0) {
        context.stroke();
        context.beginPath();
      }
    });
    context.stroke();
  }

  rings(spots, points, name, radius, width) {
    Object.assign(this.context, { strokeStyle: colour(name), lineWidth: width });
    for (const point of points) {
      this.context.beginPath();
      this.context.arc(this.x(spots[2 * point]), this.y(spots[2 * point + 1]), radius, 0, 2 * Math.PI);
      this.context.stroke();
    }
  }

  scaleBar(unitsPerPixel, unit) {
    const power = 10 ** Math.floor(Math.log10(100 * unitsPerPixel));
    const length = power * [5, 2, 1].find(step => step * power <= 100 * unitsPerPixel), pixels = length / unitsPerPixel;
    if (!(length > 0)) return;
    const context = this.context, label = formatNumber(length) + unit, right = this.width - 10, bottom = this.height - 4;
    Object.assign(context, { font: '11px Inter, sans-serif', textAlign: 'right', fillStyle: '#ffffffe0' });
    context.fillRect(right - pixels - context.measureText(label).width - 12, bottom - 10, this.width, 14);
    context.fillStyle = colour('muted');
    context.fillText(label, right - pixels - 6, bottom);
    context.fillRect(right - pixels, bottom - 4, pixels, 2);
  }
}

class Panel {
  constructor(canvas, scene, layer) {
    Object.assign(this, { canvas, scene, layer, bitmap: document.createElement('canvas') });
    canvas.style.aspectRatio = 1 / Math.max(scene.height, 0.6);
  }

  // Pixels for each unit of the scene.
  scale(view) { return view.zoom * Math.min(this.canvas.clientWidth, this.canvas.clientHeight / this.scene.height); }

  sceneAt(view, { clientX, clientY }) {
    const box = this.canvas.getBoundingClientRect(), scale = this.scale(view);
    return { x: view.x + (clientX - box.left - box.width / 2) / scale, y: view.y + (clientY - box.top - box.height / 2) / scale };
  }

  render(view, fadeShared) {
    const { canvas, bitmap, scene, layer } = this, spots = scene.spots, scale = this.scale(view);
    bitmap.width = canvas.width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
    bitmap.height = canvas.height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
    const pen = new Pen(bitmap, view, scale), spacing = scene.spacing * scale, width = clamp(0.4 + spacing * 0.12, 0.45, 2.4);
    const shared = pair => fadeShared && scene.optimalMates[layer.pairs[2 * pair]] === layer.pairs[2 * pair + 1];
    const pairs = (first, end, isShared) => visit => {
      for (let pair = first; pair < end; pair++) if (shared(pair) === isShared) layer.trace(pair, visit);
    };
    // A few pairs among thousands need weight to be seen.
    const finisherWidth = (layer.firstImproved - layer.cellPairs) * 10 < layer.cellPairs ? width * 1.2 + 0.7 : width;

    pen.clear();
    pen.lines('graticule', 1, visit => forEachLine(scene.guides, visit));
    pen.lines('border', 0.8, visit => forEachLine(scene.borders, visit));
    pen.lines('coast', 0.8, visit => forEachLine(scene.coasts, visit));
    pen.lines('wall', clamp(scale / Math.sqrt(layer.walls.length) / 14, 0.25, 1), visit => forEachLine(layer.walls, visit));
    pen.lines('frame', width, pairs(0, layer.count, true));
    pen.lines('cell-pair', width, pairs(0, layer.cellPairs, false));
    pen.lines('finisher-pair', finisherWidth, pairs(layer.cellPairs, layer.firstImproved, false));
    pen.lines('improver-pair', width, pairs(layer.firstImproved, layer.count, false));
    const dot = clamp(spacing * 0.22, 1.1, 6) * (scene.sides.length > 1 ? 1.3 : 1);
    // Dots that would run together only hide the pairs.
    if (spacing > 4) {
      scene.sides.forEach((points, side) => pen.lines(fadeShared ? 'wall' : `side-${side}`, dot, visit => {
        for (const point of points) visit(spots[2 * point], spots[2 * point + 1], spots[2 * point], spots[2 * point + 1]);
      }));
    }
    // The more rings there are, the closer they fit their dots.
    const radius = clamp(24 / Math.sqrt(layer.unpaired.length), 0.7 * dot + 0.3, 8);
    pen.rings(spots, layer.unpaired, 'left-out', radius, 0.275 * radius);
    this.rendered = { ...view };
  }

  // Shows the bitmap as seen from the view, and marks what this solver did with the given points.
  show(view, points) {
    const { scene, layer, rendered } = this, scale = this.scale(view), pen = new Pen(this.canvas, view, scale);
    const grown = view.zoom / rendered.zoom, width = pen.width * grown, height = pen.height * grown;
    pen.clear();
    pen.context.drawImage(this.bitmap, pen.x(rendered.x) - width / 2, pen.y(rendered.y) - height / 2, width, height);
    for (const point of points) {
      const pair = layer.pairOf(point);
      if (pair >= 0) pen.lines('ink', 3, visit => layer.trace(pair, visit));
      pen.rings(scene.spots, [point], 'ink', 5, 2);
    }
    pen.scaleBar(scene.span / scale, scene.unit);
  }
}

