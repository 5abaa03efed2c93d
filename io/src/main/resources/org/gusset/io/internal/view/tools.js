// What a click does with each tool. The server works out the edit, and the text is changed only if it can be.
import {makeRoom, place, snapped, toModel, view} from './canvas.js';
import {editor, goTo, splice} from './editor.js';
import {ask, byId, notify, tidy} from './page.js';
import {lineOf, lyingOn, memberAt, nodeAt, partAt} from './parts.js';

const HINTS = {
  select: 'Drag a node to move it, or the paper to pan; scroll to zoom. Click a part to find its line.',
  node: 'Click to add a node on the grid.',
  member: 'Click points in turn to join them. Click the last again, or press Escape, to stop.',
  support: 'Click a node to give it this support.',
  hinge: 'Click a node to pin every member there, or to undo that.',
  load: 'Click a node or a member. Positive is up, right and counter-clockwise.',
  delete: 'Click a node, member, support or load.',
};

export const tools = {
  current: 'select',
  /** Where the member being drawn starts. */
  start: null,
  loadCase: () => '',
  onChanged: () => {},
  /** Resolves once the drawing shows the text as it stands. */
  drawn: () => Promise.resolve(),
};

let queue = Promise.resolve();

export function choose(tool) {
  Object.assign(tools, {current: tool, start: null});
  document.querySelectorAll('#tools button').forEach(button => button.setAttribute('aria-pressed', button.dataset.tool === tool));
  document.querySelectorAll('[data-for]').forEach(control => { control.hidden = control.dataset.for !== tool; });
  byId('canvas').dataset.tool = tool;
  byId('hint').textContent = HINTS[tool];
  view.showsGrid = tool === 'node' || tool === 'member';
  if (view.showsGrid) makeRoom();
  place();
  tools.onChanged();
}

/** Clicks wait their turn, so that a quick one sees the nodes that the last one made. */
export function inTurn(work) {
  queue = queue.then(tools.drawn).then(work).catch(failure => notify(failure.message));
}

export async function edit(fields) {
  const text = editor.getValue();
  const reply = await ask('edit', {text, ...fields});
  if (reply.refusal || editor.getValue() !== text) {
    notify(`The text is unchanged: ${reply.refusal ?? 'it was being edited at the same time'}.`);
    return null;
  }
  view.fitting = false;
  splice(reply.splices);
  return reply;
}

export function click(point) {
  const tool = tools.current;
  inTurn(() => ACTIONS[tool](point));
}

/** A node if one is near, and otherwise the nearest point of the grid. */
export const target = point => nodeAt(point) ?? snapped(toModel(point));

const onNode = action => point => {
  const node = nodeAt(point);
  return node ? action(node.name) : notify('Click on a node.');
};

const ACTIONS = {
  select(point) {
    const part = partAt(point);
    if (part && lineOf(part)) goTo(lineOf(part));
  },
  node(point) {
    const at = target(point);
    return at.name ? notify('There is a node there already.') : edit({action: 'node', ...at, on: lyingOn(at)});
  },
  async member(point) {
    const [from, to] = [tools.start, target(point)];
    if (!from || (from.x === to.x && from.y === to.y)) {
      tools.start = from ? null : to;
    } else {
      const reply = await edit({action: 'member', from: from.name ?? '', fromX: from.x, fromY: from.y, fromOn: lyingOn(from),
        node: to.name ?? '', x: to.x, y: to.y, on: lyingOn(to)});
      tools.start = reply && tools.current === 'member' ? {...to, name: reply.node} : null;
    }
    view.onMoved();
  },
  support: onNode(node => edit({action: 'support', node, kind: byId('kind').value})),
  hinge: onNode(node => edit({action: 'hinge', node})),
  load(point) {
    const [node, member, kind, amount] = [nodeAt(point), memberAt(point), byId('force').value, byId('amount').valueAsNumber];
    if (!(node || member) || !amount) return notify(amount ? 'Click on a node or a member.' : 'Give the load a size.');
    const spread = kind.length === 1;
    const at = () => Math.min(tidy(member.length), snapped({x: member.fraction * member.length, y: 0}).x);
    const load = node ? {node: node.name, [spread ? `f${kind}` : kind]: amount}
      : spread ? {member: member.name, [`w${kind}`]: amount}
      : {member: member.name, at: at(), [kind]: amount};
    return edit({action: 'load', case: tools.loadCase(), ...load});
  },
  delete(point) {
    const part = partAt(point);
    // A load is known by its place in the list, which may have changed since the last good drawing.
    if (part?.kind === 'load' && !byId('stale').hidden) return notify('The drawing is out of date; correct the text first.');
    return part && edit({action: `delete-${part.kind}`, node: part.name ?? '', member: part.name ?? '', entry: part.entry ?? -1});
  },
};

document.querySelectorAll('#tools button').forEach(button => { button.onclick = () => choose(button.dataset.tool); });
