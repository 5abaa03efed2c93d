// The mouse and the keyboard on the drawing: panning, dragging, clicking and pointing, and what is overlaid for them.
import {fit, gridSpacing, pan, snapped, toModel, toScreen, view, zoom} from './canvas.js';
import {editor} from './editor.js';
import {byId, roundStep, shape, tidy} from './page.js';
import {memberAt, model, nearest, nearestOn, nodeAt, partAt, writtenOn} from './parts.js';
import {choose, click, edit, inTurn, target, tools} from './tools.js';

const svg = byId('canvas');

/** A press that moves less than this many pixels is a click. */
const STEADY = 4;
const MOST_DOTS = 400;

export const pointer = {
  /** The vehicle or unit load on show: its path's corners as x, y and distance, and each axle's weight and distance. */
  traveller: null,
  onTravel: () => {},
  onFit: () => {},
  read: () => Promise.resolve(''),
};

let at = null;
let press = null;
let reading = false;

function pointOf(event) {
  const box = svg.getBoundingClientRect();
  return {x: event.clientX - box.left, y: event.clientY - box.top};
}

function legs() {
  const corners = pointer.traveller?.corners ?? [];
  return corners.flatMap(([x, y, start], i) => i % 2 ? []
    : [{from: toScreen(x, y), to: toScreen(corners[i + 1][0], corners[i + 1][1]), start, length: corners[i + 1][2] - start}]);
}

function placeNear(point, reach) {
  const leg = nearest(legs().map(found => ({...found, ...nearestOn(found.from, found.to, point)})), reach);
  return leg && leg.start + leg.fraction * leg.length;
}

svg.onpointerdown = event => {
  at = pointOf(event);
  const selecting = tools.current === 'select' && event.button === 0;
  const travels = selecting && placeNear(at, 30) !== null;
  press = {from: at, travels, node: selecting && !travels ? nodeAt(at) : null, moved: false, clicks: event.button === 0};
  svg.setPointerCapture(event.pointerId);
};

svg.onpointermove = event => {
  const last = at;
  at = pointOf(event);
  if (press) {
    press.moved ||= Math.hypot(at.x - press.from.x, at.y - press.from.y) > STEADY;
    if (press.travels) pointer.onTravel(placeNear(at, Infinity));
    else if (press.moved && !press.node) pan(at.x - last.x, at.y - last.y);
  }
  point();
};

svg.onpointerup = event => {
  const done = press;
  press = null;
  at = pointOf(event);
  if (done?.node && done.moved) moveNode(done.node, snapped(toModel(at)), at);
  else if (done?.clicks && !done.moved) click(at);
  point();
};

/** A drag that stays level or upright leaves the other coordinate alone, even if it is off the grid or a formula. */
function moveNode(node, to, end) {
  const start = toScreen(node.x, node.y);
  const [x, y] = ['x', 'y'].map(axis => Math.abs(end[axis] - start[axis]) < 2 * STEADY ? node[axis] : to[axis]);
  inTurn(() => edit({action: 'move', node: node.name, fromX: node.x, fromY: node.y, x, y}));
}

svg.onpointercancel = () => { press = null; };
svg.onpointerleave = () => { at = press ? at : null; point(); };

svg.addEventListener('wheel', event => {
  event.preventDefault();
  zoom(Math.exp(-Math.sign(event.deltaY) * Math.min(0.2, Math.abs(event.deltaY) / 300)), pointOf(event));
}, {passive: false});

svg.onkeydown = event => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const middle = {x: svg.clientWidth / 2, y: svg.clientHeight / 2};
  const arrow = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1]}[event.key];
  const tool = document.querySelectorAll('#tools button')[Number(event.key) - 1];
  if (arrow && event.shiftKey) {
    pan(-40 * arrow[0], 40 * arrow[1]);
  } else if (arrow) {
    const from = snapped(toModel(at ?? middle));
    at = toScreen(from.x + arrow[0] * gridSpacing(), from.y + arrow[1] * gridSpacing());
  } else if (event.key === 'Enter' && at) {
    click(at);
  } else if ('+=-'.includes(event.key)) {
    zoom(event.key === '-' ? 0.8 : 1.25, at ?? middle);
  } else if (event.key.toLowerCase() === 'f') {
    byId('fit').click();
  } else if (tool || event.key === 'Escape') {
    choose(tool?.dataset.tool ?? (tools.start ? tools.current : 'select'));
  } else {
    return;
  }
  event.preventDefault();
  point();
};

byId('fit').onclick = () => { fit(); pointer.onFit(); };

/** Brings what is shown at the pointer up to date. */
export function point() {
  svg.classList.toggle('on-part', Boolean(at && !press && partAt(at)));
  overlay();
  readOut();
}

/** The nearest round distance along a member, or its far end. */
function roundedFraction({fraction, length}) {
  const step = roundStep(8 * (toModel({x: 1, y: 0}).x - toModel({x: 0, y: 0}).x));
  return (1 - fraction) * length < step / 2 ? 1 : Math.round(fraction * length / step) * step / length;
}

/** One request at a time, and then another if the pointer or the results have changed meanwhile. */
async function readOut() {
  const member = at && !press && tools.current === 'select' && !document.body.classList.contains('stale') && memberAt(at);
  if (!member) byId('readout').hidden = true;
  if (!member || reading) return;
  const [asked, of] = [at, model.outline];
  reading = true;
  const text = await pointer.read(member.name, roundedFraction(member)).catch(() => '');
  reading = false;
  const box = Object.assign(byId('readout'), {textContent: text, hidden: !text});
  box.style.left = `${Math.max(0, Math.min(asked.x + 16, svg.clientWidth - box.offsetWidth))}px`;
  box.style.top = `${Math.max(0, Math.min(asked.y + 16, svg.clientHeight - box.offsetHeight))}px`;
  if (at !== asked || of !== model.outline) readOut();
}

function overlay() {
  const line = (from, to, kind) => shape('line', {x1: from.x, y1: from.y, x2: to.x, y2: to.y, class: kind});
  const dot = (centre, kind, r) => shape('circle', {cx: centre.x, cy: centre.y, r, class: kind});
  const shapes = writtenOn(editor.getCursor().line + 1).map(([from, to]) => line(from, to, 'lit'));
  if (tools.current !== 'select' && model.nodes.length <= MOST_DOTS) {
    shapes.push(...model.nodes.map(([, x, y]) => dot(toScreen(x, y), 'dot', 3.5)));
  }
  const dragged = press?.moved && press.node;
  if (at && (dragged || view.showsGrid)) {
    const aim = dragged ? snapped(toModel(at)) : target(at);
    const [from, to] = [dragged || tools.start, toScreen(aim.x, aim.y)];
    shapes.push(...(from ? [line(toScreen(from.x, from.y), to, 'draft')] : []), dot(to, 'dot', 5));
    shapes.push(shape('text', {x: to.x + 9, y: to.y - 9}, `${tidy(aim.x)}, ${tidy(aim.y)}`));
  } else if (at && svg.matches(':focus-visible')) {
    shapes.push(dot(at, 'draft', 8));
  }
  for (const [weight, distance] of pointer.traveller?.axles ?? []) {
    const leg = legs().find(found => distance >= found.start && distance <= found.start + found.length);
    if (leg) {
      const t = (distance - leg.start) / leg.length;
      const [x, y] = [leg.from.x + t * (leg.to.x - leg.from.x), leg.from.y + t * (leg.to.y - leg.from.y)];
      shapes.push(dot({x, y: y - 9}, 'handle', 8), shape('text', {x, y: y - 22, class: 'axle'}, weight));
    }
  }
  byId('overlay').replaceChildren(...shapes);
}

view.onMoved = overlay;
editor.on('cursorActivity', overlay);
