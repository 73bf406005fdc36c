// Ties the panels to one view, and that view to the mouse, fingers and keys.

const scene = readScene();
const panels = [...document.querySelectorAll('canvas')].map((canvas, at) => new Panel(canvas, scene, scene.layers[at]));
const tooltip = document.getElementById('tooltip'), differences = document.getElementById('differences');
const whole = { x: 0.5, y: scene.height / 2, zoom: 1 };
const [left, above, right, below] = scene.firstView;
const firstZoom = Math.max(1, Math.min(1 / (right - left), scene.height / (below - above)));
const view = { x: (left + right) / 2, y: (above + below) / 2, zoom: firstZoom };
let marked = [], frame, renderTimer;

function show() {
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => panels.forEach(panel => panel.show(view, marked)));
}

// One panel at a time, so that the next move need not wait for all of them.
function renderSoon(delay, next = 0) {
  clearTimeout(renderTimer);
  document.body.ariaBusy = next < panels.length;
  if (next === panels.length) return;
  renderTimer = setTimeout(() => {
    panels[next].render(view, differences.checked);
    panels[next].show(view, marked);
    renderSoon(0, next + 1);
  }, delay);
}

function moveTo({ x, y, zoom }) {
  Object.assign(view, { x: clamp(x, 0, 1), y: clamp(y, 0, scene.height), zoom });
  mark([]);
  renderSoon(120);
}

function pan(panel, right, down) {
  moveTo({ ...view, x: view.x - right / panel.scale(view), y: view.y - down / panel.scale(view) });
}

function zoomBy(factor, about = view) {
  const zoom = clamp(view.zoom * factor, 0.5, 1e13), kept = view.zoom / zoom;
  moveTo({ x: about.x + (view.x - about.x) * kept, y: about.y + (view.y - about.y) * kept, zoom });
}

function mark(points) {
  marked = points;
  tooltip.hidden = points.length === 0;
  show();
}

function hover(panel, event) {
  const { x, y } = panel.sceneAt(view, event), layer = panel.layer;
  mark(layer.pointsNear(x, y, 10 / panel.scale(view)));
  if (tooltip.hidden) return;
  const pair = layer.pairOf(marked[0]);
  const maker = pair < layer.cellPairs ? 'within a cell' : pair < layer.firstImproved ? 'by the finisher' : 'by the improver';
  const detail = pair < 0 ? 'left out'
    : `${formatNumber(layer.distances[pair])}${scene.unit} apart, ${maker}`;
  const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });
  tooltip.replaceChildren(...marked.map(point => element('bdi', scene.id(point))), element('small', detail));
  tooltip.style.left = clamp(event.clientX + 14, 0, document.documentElement.clientWidth - tooltip.offsetWidth - 4) + 'px';
  tooltip.style.top = clamp(event.clientY + 16, 0, innerHeight - tooltip.offsetHeight - 4) + 'px';
}

function listen(panel) {
  const pressed = new Map(), on = (name, handle) => panel.canvas.addEventListener(name, handle, { passive: false });
  const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) || 1;
  on('pointerdown', event => {
    if (event.button !== 0) return;
    panel.canvas.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, event);
    hover(panel, event);
  });
  on('lostpointercapture', event => pressed.delete(event.pointerId));
  on('pointerleave', event => event.pointerType === 'touch' || mark([]));
  on('pointermove', event => {
    const last = pressed.get(event.pointerId), other = [...pressed.values()].find(finger => finger !== last);
    if (!last) return hover(panel, event);
    pressed.set(event.pointerId, event);
    if (other) zoomBy(apart(event, other) / apart(last, other), panel.sceneAt(view, other));
    else pan(panel, event.clientX - last.clientX, event.clientY - last.clientY);
  });
  on('wheel', event => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    zoomBy(Math.exp(-pixels / 400), panel.sceneAt(view, event));
  });
  on('dblclick', event => zoomBy(2, panel.sceneAt(view, event)));
  const keys = {
    ArrowLeft: () => pan(panel, 60, 0), ArrowRight: () => pan(panel, -60, 0),
    ArrowUp: () => pan(panel, 0, 60), ArrowDown: () => pan(panel, 0, -60),
    '+': () => zoomBy(2), '=': () => zoomBy(2), '-': () => zoomBy(0.5), '0': () => moveTo(whole),
  };
  on('keydown', event => {
    if (!keys[event.key] || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    keys[event.key]();
  });
}

for (const panel of panels) {
  panel.render(view, differences.checked);
  listen(panel);
}
document.getElementById('zoom-in').addEventListener('click', () => zoomBy(2));
document.getElementById('zoom-out').addEventListener('click', () => zoomBy(0.5));
document.getElementById('reset').addEventListener('click', () => moveTo(whole));
differences.addEventListener('change', () => renderSoon(0));
addEventListener('resize', () => renderSoon(120));
document.body.ariaBusy = false;
document.fonts.ready.then(show);
