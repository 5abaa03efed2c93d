// The parts of the model last drawn: which one lies under a point, and on which line of the text.
import {toScreen} from './canvas.js';

const REACH = 10;
/** How far from its line an inner node may be, over the member's length. */
const ON_LINE = 1e-3;

export const model = {nodes: [], members: [], outline: null};

/** The nearest place on a line between two screen points: its fraction of the way, and its distance. */
export function nearestOn(from, to, point) {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const fraction = Math.max(0, Math.min(1, ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1)));
  return {fraction, distance: Math.hypot(from.x + fraction * dx - point.x, from.y + fraction * dy - point.y)};
}

export const nearest = (candidates, reach = REACH) =>
  candidates.reduce((best, next) => next.distance < (best?.distance ?? reach) ? next : best, null);

const placeOf = node => toScreen(model.nodes[node][1], model.nodes[node][2]);

export function nodeAt(point) {
  return nearest(model.nodes.map(([name, x, y], node) => {
    const at = placeOf(node);
    return {kind: 'node', name, x, y, distance: Math.hypot(at.x - point.x, at.y - point.y)};
  }));
}

export function memberAt(point) {
  return nearest(model.members.map(([name, start, end]) => {
    const length = Math.hypot(model.nodes[end][1] - model.nodes[start][1], model.nodes[end][2] - model.nodes[start][2]);
    return {kind: 'member', name, length, ...nearestOn(placeOf(start), placeOf(end), point)};
  }));
}

/** The member that a point of the model lies on, and then the nodes on it before that point, a name to a line. Empty if there is none. */
export function lyingOn(point) {
  const place = node => ({x: node[1], y: node[2]});
  for (const [name, start, end] of model.members) {
    const [from, to] = [place(model.nodes[start]), place(model.nodes[end])];
    const [here, length] = [nearestOn(from, to, point), Math.hypot(to.x - from.x, to.y - from.y)];
    if (here.distance > ON_LINE * length || here.fraction === 0 || here.fraction === 1) continue;
    const passed = model.nodes.filter(node => {
      const there = nearestOn(from, to, place(node));
      return there.distance <= ON_LINE * length && there.fraction < here.fraction;
    });
    return [name, ...passed.map(([node]) => node)].join('\n');
  }
  return '';
}

/** Nodes come first, then members, and then whatever the renderer has tagged near the point. */
export function partAt(point) {
  const box = document.getElementById('canvas').getBoundingClientRect();
  const tagged = () => [[0, 0], [4, 0], [-4, 0], [0, 4], [0, -4]]
    .flatMap(([dx, dy]) => document.elementsFromPoint(box.left + point.x + dx, box.top + point.y + dy))
    .map(found => found.closest('[data-support], [data-load], [data-member], [data-node]'))
    .map(found => found && fromTag(found.dataset))
    .find(Boolean);
  return nodeAt(point) ?? memberAt(point) ?? tagged() ?? null;
}

function fromTag({support, load, member, node}) {
  if (load !== undefined) {
    const [loadCase, index] = JSON.parse(load)[0] ?? [];
    const [, , entry, line] = model.outline?.loads.find(found => found[0] === loadCase && found[1] === index) ?? [];
    return {kind: 'load', entry, line};
  }
  return support !== undefined ? {kind: 'support', name: support} : {kind: member !== undefined ? 'member' : 'node', name: member ?? node, isLabel: true};
}

/** The line on which a part is written, or its table named. */
export function lineOf(part) {
  const key = `${part.kind}s`;
  const own = part.kind === 'load' ? part.line : model.outline?.[key].find(([name]) => name === part.name)?.[1];
  return own ?? model.outline?.tables[key];
}

/** The screen lines of the members and nodes that are written on a line of the text. */
export function writtenOn(line) {
  const names = key => new Set(model.outline?.[key].filter(([, first, last]) => first <= line && line <= last).map(([name]) => name));
  const members = names('members');
  const nodes = new Set([...names('nodes'), ...names('supports')]);
  return [
    ...model.members.filter(([name]) => members.has(name)).map(([, start, end]) => [placeOf(start), placeOf(end)]),
    ...model.nodes.flatMap(([name], node) => nodes.has(name) ? [[placeOf(node), placeOf(node)]] : []),
  ];
}
